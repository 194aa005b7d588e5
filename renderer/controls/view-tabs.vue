<script setup lang="ts" generic="T extends string">
import { useId } from 'vue';

defineProps<{ label: string; views: T[] }>();
const chosen = defineModel<T>({ required: true });
const name = useId();
</script>

<!-- Radio buttons, so that the arrow keys work as the browser has them. -->
<template>
  <div class="tabs" role="radiogroup" :aria-label="label">
    <label v-for="view in views" :key="view">
      <input v-model="chosen" type="radio" :name="name" :value="view" />
      {{ view }}
    </label>
  </div>
</template>

<style scoped>
.tabs {
  display: flex;
  gap: 2px;
  padding: 2px;
  border-radius: 7px;
  background: var(--hover);
}
label {
  position: relative;
  flex: 1;
  padding: 2px 0;
  border-radius: 5px;
  color: var(--muted);
  font-size: 12px;
  text-align: center;
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: inherit;
  appearance: none;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--panel);
  color: var(--text);
  font-weight: 500;
}
</style>
