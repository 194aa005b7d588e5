<script setup lang="ts">
import { computed } from 'vue';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { isOfSignal, unitOf } from '#shared/estimation/extent.ts';
import { fixed } from '#shared/text/numbers.ts';
import { methodTitle } from '../text/facts.ts';
import AnswerText from './answer-text.vue';

const { estimate } = defineProps<{ estimate: Estimate }>();

const method = computed(() => {
  const { method: name, detector, logVariations } = estimate;
  const title = methodTitle({ kind: 'estimate', method: name });
  const around = logVariations?.around;
  if (around)
    return `${title} around ${isOfSignal(estimate) ? around.x : `${around.x}, ${around.y}`}`;
  const allowed = (['noise', 'blur'] as const).filter(
    (part) => detector && detector[part] !== null,
  );
  return allowed.length > 0 ? `${title}, allowing for ${allowed.join(' and ')}` : title;
});
const tiles = computed(() =>
  estimate.tiles && estimate.confident !== false ? ` Interval from ${estimate.tiles} tiles.` : '',
);
</script>

<template>
  <div>
    <AnswerText :estimate="estimate" :unit="unitOf(estimate)" />
    <p class="help">{{ method }}.{{ tiles }}</p>
    <p v-if="estimate.plainHurst !== undefined" class="plain" data-testid="plain-answer">
      Plain variations, uncorrected: <b class="numeric">H = {{ fixed(estimate.plainHurst, 2) }}</b>
    </p>
  </div>
</template>

<style scoped>
.plain {
  margin-top: 4px;
}
b {
  font-weight: 600;
}
</style>
