<script setup lang="ts">
import { NSpin } from 'naive-ui';
import { computed } from 'vue';
import { sizeText } from '#shared/text/numbers.ts';
import { useSimulation } from '../simulation-store.ts';
import DrawFailure from './draw-failure.vue';
import ViewerFrame from './viewer-frame.vue';

const store = useSimulation();

const remark = computed(() => {
  if (!store.shown || store.failure) return '';
  const { preview, field } = store.shown;
  const size = sizeText(field.size);
  if (preview) return `Preview, ${size} points`;
  return String(field.size) === String(field.grid) ? '' : `Shown by ${size} points`;
});
</script>

<template>
  <ViewerFrame
    v-model:view-name="store.viewName"
    v-model:colour-map="store.colourMap"
    :field="store.shown?.field ?? null"
    :covered="store.failure !== null"
  >
    <span v-if="remark" class="remark numeric" data-testid="remark">{{ remark }}</span>
    <div v-if="store.failure" class="cover veil">
      <DrawFailure :failure="store.failure" :retry="store.drawAgain" />
    </div>
    <div v-else-if="!store.shown" class="cover after-a-moment" role="status">
      <NSpin size="small" />
      Drawing the field…
    </div>
  </ViewerFrame>
</template>

<style scoped>
.cover {
  position: absolute;
  inset: 0;
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 12px;
  padding: 24px;
  color: var(--ink);
}
.veil {
  background: #0f1216c8;
  backdrop-filter: grayscale(1);
}
.remark {
  position: absolute;
  top: 16px;
  left: 50%;
  padding: 2px 10px;
  border-radius: 11px;
  background: #0f1216d0;
  color: #ffd43b;
  font-size: 12px;
  pointer-events: none;
  translate: -50%;
}
</style>
