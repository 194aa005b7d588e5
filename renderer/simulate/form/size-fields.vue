<script setup lang="ts">
import { computed, ref } from 'vue';
import NumberField from '../../controls/number-field.vue';

const size = defineModel<number[]>({ required: true });

const unlinked = ref(false);
const linked = computed({
  get: () => !unlinked.value && new Set(size.value).size === 1,
  set(link) {
    unlinked.value = !link;
    if (link && !linked.value) size.value = size.value.map(() => size.value[0]);
  },
});
const labels = computed(() =>
  size.value.length === 1 ? ['Points'] : ['Width', 'Height', 'Depth'],
);

function set(axis: number, side: number): void {
  const together = linked.value;
  unlinked.value = !together;
  size.value = size.value.map((old, other) => (together || other === axis ? side : old));
}
</script>

<template>
  <div class="field">
    <div class="row">
      <NumberField
        v-for="(side, axis) in size"
        :key="axis"
        :label="labels[axis]"
        :value="side"
        :whole-from="2"
        @change="set(axis, $event)"
      />
    </div>
    <label v-if="size.length > 1" class="row link">
      <input v-model="linked" type="checkbox" />{{ size.length === 2 ? 'Square' : 'Cube' }}
    </label>
  </div>
</template>

<style scoped>
.field > .link {
  gap: 6px;
  justify-self: start;
  margin-top: 2px;
  font-weight: 400;
}
input {
  margin: 0;
}
</style>
