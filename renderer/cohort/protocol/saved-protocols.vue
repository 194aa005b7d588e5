<script setup lang="ts">
import { Save, Trash2 } from '@lucide/vue';
import { computed, onMounted, ref } from 'vue';
import ChoiceField from '../../controls/choice-field.vue';
import IconButton from '../../controls/icon-button.vue';
import NameDialog from '../name-dialog.vue';
import { useProtocol } from './protocol-store.ts';

const protocol = useProtocol();
const naming = ref(false);
/** Two names may hold the same protocol, and the one that was chosen is the one to show. */
const chosenId = ref<number | null>(null);

const shown = computed(
  () => protocol.alike.find(({ id }) => id === chosenId.value) ?? protocol.alike.at(0),
);
const choices = computed(() => [
  ...(shown.value ? [] : [{ value: null, label: 'Not saved' }]),
  ...protocol.saved.map(({ id, name }) => ({ value: id, label: name })),
]);

function load(id: number | null): void {
  chosenId.value = id;
  protocol.edit(protocol.saved.find((one) => one.id === id)?.protocol ?? {});
}

async function save(name: string): Promise<void> {
  chosenId.value = (await protocol.save(name)).id;
}

onMounted(protocol.list);
</script>

<template>
  <div class="row saved">
    <ChoiceField
      class="grow"
      label="Saved protocol"
      label-hidden
      :choices="choices"
      :model-value="shown?.id ?? null"
      @update:model-value="load"
    />
    <IconButton :icon="Save" :size="16" label="Save the protocol" @click="naming = true" />
    <IconButton
      :icon="Trash2"
      :size="16"
      label="Delete the protocol"
      :disabled="!shown"
      @click="shown && protocol.remove(shown)"
    />
    <NameDialog
      v-if="naming"
      title="Save the protocol"
      label="Name"
      help="Every project can use it. A protocol of the same name is replaced."
      verb="Save"
      :known="protocol.saved.map(({ name }) => name)"
      :accept="save"
      @close="naming = false"
    />
  </div>
</template>

<style scoped>
.saved {
  gap: 2px;
}
</style>
