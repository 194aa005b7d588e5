<script setup lang="ts">
import { computed } from 'vue';
import type { Estimate } from '#shared/estimation/estimate.ts';
import { isOfSignal, unitOf } from '#shared/estimation/extent.ts';
import { methodTitle } from '../text/facts.ts';
import { decimalsFor, fixed, intervalText, scalesText } from '../text/numbers.ts';

const { estimate } = defineProps<{ estimate: Estimate }>();
const decimals = computed(() => decimalsFor(estimate.hurst, estimate.interval));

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
    <p v-if="estimate.confident === false" data-testid="answer">
      <strong class="withheld">{{ 'No confident H ' }}</strong>
    </p>
    <p v-else data-testid="answer">
      <strong class="numeric">{{ `H = ${fixed(estimate.hurst, decimals)} ` }}</strong>
      <span>{{ `(95% interval ${intervalText(estimate.interval, decimals)}), ` }}</span>
      <span class="muted">scales {{ scalesText(estimate.scales, unitOf(estimate)) }}</span>
    </p>
    <p class="help">{{ method }}.{{ tiles }}</p>
    <p v-if="estimate.plainHurst !== undefined" class="plain" data-testid="plain-answer">
      Plain variations, uncorrected: <b class="numeric">H = {{ fixed(estimate.plainHurst, 2) }}</b>
    </p>
  </div>
</template>

<style scoped>
strong {
  display: block;
  font-size: 30px;
  font-weight: 600;
  letter-spacing: -0.02em;
  line-height: 1.25;
}
.withheld {
  font-size: 24px;
  line-height: 37.5px;
}
span {
  display: inline-block;
  white-space: pre;
}
.plain {
  margin-top: 4px;
}
b {
  font-weight: 600;
}
</style>
