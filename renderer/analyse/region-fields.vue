<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { Image, Region } from '#shared/contract/records.ts';
import { significant } from '#shared/text/numbers.ts';
import ChoiceField from '../controls/choice-field.vue';
import NumberField from '../controls/number-field.vue';
import { useRegions } from '../stores/regions.ts';
import { shapeText } from '../text/facts.ts';
import {
  addCorner,
  dragHandle,
  extentOf,
  moveShape,
  removeCorner,
  resizeShape,
  type DrawnShape,
} from '../viewer/shape-editing.ts';
import { useTools } from '../viewer/tools-store.ts';

const { image } = defineProps<{ region: Region; image: Image }>();

const regions = useRegions();
const tools = useTools();
const shape = computed(() => tools.editable);
const box = computed(() => shape.value && extentOf(shape.value));
const corner = computed({ get: () => tools.corner ?? 0, set: (index) => (tools.corner = index) });

const note = computed(() => {
  const spacing = image.header.pixelSpacingMm;
  const origin = 'In pixels, from the top left corner.';
  if (!spacing || !box.value) return origin;
  const sides = [box.value.width * spacing[1], box.value.height * spacing[0]];
  return `${origin} That is ${sides.map((side) => significant(side, 3)).join(' × ')} mm.`;
});

const set = (next: DrawnShape): void => regions.edit({ shape: next });
const tenths = (value: number): number => Number(value.toFixed(1));
</script>

<template>
  <template v-if="shape && box">
    <div class="row">
      <NumberField
        label="Left"
        :value="tenths(box.x)"
        @change="set(moveShape(shape, [$event - box.x, 0], image.header))"
      />
      <NumberField
        label="Top"
        :value="tenths(box.y)"
        @change="set(moveShape(shape, [0, $event - box.y], image.header))"
      />
      <NumberField
        label="Width"
        :value="tenths(box.width)"
        @change="set(resizeShape(shape, { ...box, width: $event }, image.header))"
      />
      <NumberField
        label="Height"
        :value="tenths(box.height)"
        @change="set(resizeShape(shape, { ...box, height: $event }, image.header))"
      />
    </div>
    <p class="help">{{ note }}</p>
    <template v-if="shape.kind === 'polygon'">
      <div class="row">
        <ChoiceField
          v-model="corner"
          class="grow"
          label="Corner"
          :choices="shape.points.map((_, value) => ({ value, label: String(value + 1) }))"
        />
        <NumberField
          label="Corner x"
          :value="tenths(shape.points[corner][0])"
          @change="set(dragHandle(shape, corner, [$event, shape.points[corner][1]], image.header))"
        />
        <NumberField
          label="Corner y"
          :value="tenths(shape.points[corner][1])"
          @change="set(dragHandle(shape, corner, [shape.points[corner][0], $event], image.header))"
        />
      </div>
      <div class="row">
        <NButton size="small" @click="set(addCorner(shape, corner++))">Add a corner</NButton>
        <NButton
          size="small"
          :disabled="shape.points.length <= 3"
          @click="set(removeCorner(shape, corner))"
          >Remove this corner</NButton
        >
      </div>
    </template>
  </template>
  <p v-else class="help">{{ shapeText(region.shape) }}. A mask stays where its file puts it.</p>
</template>
