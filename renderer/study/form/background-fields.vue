<script setup lang="ts">
import { computed } from 'vue';
import type { Region } from '#shared/contract/records.ts';
import type { Box } from '#shared/regions/shape.ts';
import { boundsOf } from '#shared/regions/spans.ts';
import type { SpotPlan } from '#shared/study/plan.ts';
import ChoiceField from '../../controls/choice-field.vue';
import { call } from '../../host/connection.ts';
import { useLatestAnswer } from '../../stores/latest-answer.ts';
import { useLibrary } from '../../stores/library.ts';

const plan = defineModel<SpotPlan>({ required: true });

type Part = { frame: number; box: Box | null };
const CENTRE: Part = { frame: 0, box: null };

const library = useLibrary();
const imageId = computed(() => plan.value.image?.id ?? null);
const { answer, current } = useLatestAnswer(imageId, (id) => call('regions.list', { imageId: id }));

const images = computed(() => {
  const { image } = plan.value;
  const elsewhere = image && library.images.every(({ id }) => id !== image.id) ? [image] : [];
  const all = [...elsewhere, ...library.images].map(({ id, name }) => ({ value: id, label: name }));
  return [{ value: null, label: 'None' }, ...all];
});

function partOf({ frame, shape }: Region): Part {
  const { x, y, width, height } = boundsOf(shape);
  return { frame, box: { x, y, width, height } };
}

/** A part's value is its text, so that equal parts are equal values. */
const parts = computed(() => {
  const outcome = current.value ? answer.value?.outcome : undefined;
  const regions = (outcome?.ok ? outcome.value : []).map((region) => ({
    value: JSON.stringify(partOf(region)),
    label: `The box around “${region.name}”`,
  }));
  const all = [...regions, { value: JSON.stringify(CENTRE), label: 'Its centre' }];
  return all.some(({ value }) => value === part.value)
    ? all
    : [...all, { value: part.value, label: 'As chosen before' }];
});

const part = computed({
  get: () => JSON.stringify({ frame: plan.value.image?.frame, box: plan.value.image?.box }),
  set(text) {
    const { image } = plan.value;
    if (image) plan.value = { ...plan.value, image: { ...image, ...(JSON.parse(text) as Part) } };
  },
});

/** The centre of a mammogram may be empty, so a region that the user has drawn comes first. */
async function choose(id: number | null): Promise<void> {
  const name = images.value.find(({ value }) => value === id)?.label ?? '';
  const [region] = id === null ? [] : await call('regions.list', { imageId: id });
  const image = id === null ? null : { id, name, ...(region ? partOf(region) : CENTRE) };
  plan.value = { ...plan.value, image };
}
</script>

<template>
  <div class="field">
    <ChoiceField
      label="Your image"
      described-by="background-help"
      :choices="images"
      :model-value="imageId"
      @update:model-value="choose"
    />
    <p id="background-help" class="help">
      {{
        images.length > 1
          ? 'One more background, from the open project.'
          : 'Open a project with images to put the spot on one of them.'
      }}
    </p>
  </div>
  <ChoiceField v-if="plan.image" v-model="part" label="Part of the image" :choices="parts" />
</template>
