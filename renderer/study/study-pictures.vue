<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed } from 'vue';
import type { Plan } from '#shared/study/plan.ts';
import type { Spot } from '#shared/study/spots/disc-and-ring.ts';
import SliderField from '../controls/slider-field.vue';
import { call } from '../host/connection.ts';
import { useLatestAnswer } from '../stores/latest-answer.ts';
import { useDraft } from './draft-store.ts';
import FieldPicture from './field-picture.vue';

const { plan } = defineProps<{ plan: Plan }>();
const { spot } = storeToRefs(useDraft());

const RADII = { min: 2, max: 100, step: 1, slider: 'log' } as const;
const CONTRASTS = { min: 0.02, max: 5, step: 0.01, slider: 'log' } as const;

const { answer, current } = useLatestAnswer(
  computed(() => plan),
  (asked) => call('studies.pictures', { plan: asked }),
);
const outcome = computed(() => answer.value?.outcome);
const hasSpot = computed(() => answer.value?.question.kind === 'spots');

function change(changes: Partial<Spot>): void {
  const next = { ...spot.value, ...changes };
  if (next.radius > 0) spot.value = next;
}
</script>

<template>
  <section class="stack" aria-label="Fields" :aria-busy="!current">
    <p v-if="!outcome" class="help" role="status">Drawing the fields…</p>
    <p v-else-if="!outcome.ok" class="help">No pictures. {{ outcome.error.message }}</p>
    <template v-else>
      <div v-if="hasSpot" class="sliders">
        <SliderField
          label="Spot radius"
          :value="spot.radius"
          :range="RADII"
          described-by="spot-help"
          @change="change({ radius: $event })"
        />
        <SliderField
          label="Spot contrast"
          :value="spot.contrast"
          :range="CONTRASTS"
          described-by="spot-help"
          @change="change({ contrast: $event })"
        />
        <p id="spot-help" class="help">
          One spot, at the centre of each picture. Its radius is in pixels, and its contrast in
          standard deviations of the background.
        </p>
      </div>
      <div class="pictures" :class="{ large: hasSpot }">
        <FieldPicture
          v-for="(picture, index) in outcome.value"
          :key="index"
          v-bind="picture"
          :spot="hasSpot ? spot : null"
        />
      </div>
    </template>
  </section>
</template>

<style scoped>
.pictures {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(var(--picture, 140px), 100%), 1fr));
  gap: 10px;
}
.pictures.large {
  grid-template-columns: repeat(auto-fill, minmax(min(var(--picture, 200px), 100%), 1fr));
}
.sliders {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 4px 20px;
  max-width: 720px;
}
.sliders p {
  grid-column: span 2;
}
</style>
