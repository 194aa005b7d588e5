<script setup lang="ts" generic="T extends string | number | null">
import { ChevronDown } from '@lucide/vue';
import { useId } from 'vue';

const { describedBy = undefined } = defineProps<{
  label: string;
  choices: { value: T; label: string }[];
  labelHidden?: boolean;
  describedBy?: string;
}>();
const chosen = defineModel<T>({ required: true });
const id = useId();
</script>

<!-- The library's select has no role for screen readers, so this is the browser's own. -->
<template>
  <div class="field">
    <label :for="id" :class="{ unseen: labelHidden }">{{ label }}</label>
    <div class="box">
      <select :id="id" v-model="chosen" :aria-describedby="describedBy">
        <option v-for="choice in choices" :key="String(choice.value)" :value="choice.value">
          {{ choice.label }}
        </option>
      </select>
      <ChevronDown class="muted" :size="14" aria-hidden="true" />
    </div>
  </div>
</template>

<style scoped>
.box {
  position: relative;
}
svg {
  position: absolute;
  top: 7px;
  right: 8px;
  pointer-events: none;
}
select {
  appearance: none;
  width: 100%;
  height: 28px;
  padding: 0 26px 0 9px;
  border: 1px solid var(--line);
  border-radius: 6px;
  background: var(--raised);
  color: inherit;
  font: inherit;
  text-overflow: ellipsis;
}
</style>
