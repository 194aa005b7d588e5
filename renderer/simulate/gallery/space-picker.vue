<script setup lang="ts">
import { capitalised } from '#shared/text/names.ts';
import { SPACE_ICONS, spaceTitle } from '../spaces.ts';

defineProps<{ chosen: string }>();
defineEmits<{ choose: [space: string] }>();
</script>

<template>
  <div class="spaces" role="radiogroup" aria-label="Space">
    <label v-for="(icon, space) in SPACE_ICONS" :key="space" :title="spaceTitle(space)">
      <input
        type="radio"
        name="space"
        :checked="space === chosen"
        @change="$emit('choose', space)"
      />
      <component :is="icon" :size="15" aria-hidden="true" />{{ capitalised(space) }}
    </label>
  </div>
</template>

<style scoped>
.spaces {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  padding: 7px 8px 0;
  background: var(--panel);
}
label {
  position: relative;
  display: flex;
  flex: 1 0 auto;
  align-items: center;
  justify-content: center;
  gap: 4px;
  max-width: 120px;
  height: 28px;
  padding: 0 5px;
  border-radius: 6px;
  font-size: 12px;
  font-weight: 500;
}
label:hover {
  background: var(--hover);
}
label:has(:checked) {
  background: var(--accent);
  color: var(--panel);
}
input {
  appearance: none;
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  border-radius: inherit;
  cursor: pointer;
}
input:focus-visible {
  outline: 2px solid var(--text);
  outline-offset: 1px;
}
</style>
