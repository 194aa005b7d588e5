<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef } from 'vue';
import type { Span } from '../simulate/views/ticks.ts';
import { panSpan } from '../simulate/views/trace.ts';
import { useNotices } from '../stores/notices.ts';
import { useRegions } from '../stores/regions.ts';
import { wheelZoom } from '../viewer/wheel.ts';
import type { Envelope } from './envelope.ts';
import SignalPlot from './signal-plot.vue';
import { asStretch, stretchAt, stretchBetween, type Stretch } from './stretches.ts';

const { envelope } = defineProps<{ envelope: Envelope; name: string }>();
const emit = defineEmits<{
  point: [sample: number | null];
  zoom: [factor: number, about: number];
}>();
const span = defineModel<Span>({ required: true });

/** In screen pixels: how near an end takes hold of it, and how far a click may stray. */
const GRIP = 7;
const CLICK_SLACK = 3;
const ARROW_SHARE = 0.02;
const ARROWS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

const regions = useRegions();
const { report } = useNotices();
const stage = useTemplateRef('stage');
const draft = shallowRef<Stretch | null>(null);
const cursor = ref('crosshair');
let drag: ((event: PointerEvent) => void) | null = null;

const length = computed(() => envelope.values.length);
const shown = computed(() => (span.value[1] - span.value[0]) * length.value);
const selected = computed(() => asStretch(regions.selected?.shape));
const box = (): Pick<DOMRect, 'left' | 'width'> =>
  stage.value?.getBoundingClientRect() ?? { left: 0, width: 1 };
const shareAt = ({ clientX }: MouseEvent): number => (clientX - box().left) / box().width;
const sampleAt = (event: MouseEvent): number =>
  span.value[0] * length.value + shareAt(event) * shown.value;

const bands = computed(() => {
  const percent = (sample: number): number =>
    Math.max(-1, Math.min((100 * (sample - span.value[0] * length.value)) / shown.value, 101));
  const stretches = regions.regions.flatMap(({ shape }) => asStretch(shape) ?? []);
  return [...stretches, ...(draft.value ? [draft.value] : [])].map((stretch) => ({
    class: {
      current: stretch === (draft.value ?? selected.value),
      whole: stretch.width === length.value,
    },
    style: {
      left: `${percent(stretch.x)}%`,
      right: `${100 - percent(stretch.x + stretch.width)}%`,
    },
  }));
});

/** What a drag from here would do to the selected stretch. Nothing, if it would draw a new one. */
function holdAt(event: MouseEvent): { cursor: string; to(sample: number): Stretch } | null {
  if (!selected.value || selected.value.width === length.value) return null;
  const { x, width } = selected.value;
  const at = sampleAt(event);
  const [near, far] = at < x + width / 2 ? [x, x + width] : [x + width, x];
  if (Math.abs(at - near) < (GRIP * shown.value) / box().width) {
    return { cursor: 'ew-resize', to: (sample) => stretchBetween(far, sample, length.value) };
  }
  if (at < x || at > x + width) return null;
  return { cursor: 'grab', to: (sample) => stretchAt(x + sample - at, width, length.value) };
}

function down(press: PointerEvent): void {
  if (press.button === 2) return;
  stage.value?.setPointerCapture(press.pointerId);
  const [hold, start, before] = [holdAt(press), sampleAt(press), span.value];
  drag = (event) => {
    if (press.shiftKey || press.button === 1) {
      span.value = panSpan(before, shareAt(press) - shareAt(event));
    } else if (hold) {
      regions.dragging = true;
      regions.edit({ shape: hold.to(sampleAt(event)) });
    } else if (draft.value || Math.abs(event.clientX - press.clientX) > CLICK_SLACK) {
      draft.value = stretchBetween(start, sampleAt(event), length.value);
    }
  };
}

function move(event: PointerEvent): void {
  emit('point', Math.floor(sampleAt(event)));
  if (drag) drag(event);
  else cursor.value = holdAt(event)?.cursor ?? 'crosshair';
}

async function release(): Promise<void> {
  drag = null;
  regions.dragging = false;
  if (draft.value) await regions.create(draft.value).catch(report);
  draft.value = null;
}

function key(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const [first, way] = [span.value[0] * length.value, ARROWS[event.key]];
  if (event.key === 'Escape') [drag, draft.value] = [null, null];
  if (event.key === 'Enter' && !event.repeat) {
    regions.create(stretchAt(first + shown.value / 4, shown.value / 2, length.value)).catch(report);
  }
  if (!way || !selected.value) return;
  event.preventDefault();
  const { x, width } = selected.value;
  const step = way * Math.ceil(ARROW_SHARE * shown.value);
  const [start, size] = event.shiftKey ? [x, width + step] : [x + step, width];
  regions.edit({ shape: stretchAt(start, size, length.value) });
}
</script>

<template>
  <div
    ref="stage"
    class="stage"
    role="application"
    aria-label="Signal"
    aria-describedby="view-hint"
    tabindex="0"
    :style="{ cursor }"
    @pointerdown="down"
    @pointermove="move"
    @lostpointercapture="release"
    @pointerleave="emit('point', null)"
    @wheel.prevent="emit('zoom', wheelZoom($event), shareAt($event))"
    @keydown="key"
  >
    <div class="bands"><div v-for="(band, i) in bands" :key="i" class="band" v-bind="band" /></div>
    <SignalPlot :envelope="envelope" :length="length" :span="span" :name="name" />
  </div>
</template>

<style scoped>
.stage {
  position: relative;
  flex: 1;
  margin: 20px 28px 46px 76px;
  outline: none;
  touch-action: none;
  user-select: none;
}
.stage:focus-visible {
  box-shadow: 0 0 0 1px #8fdcec;
}
.bands,
.band {
  position: absolute;
  inset: 0;
  overflow: hidden;
}
.band {
  border-inline: 1px dashed #5a6573;
}
.band.whole {
  border-color: transparent;
}
.band.current {
  border-inline: 2px solid #ffd166;
  background: #ffd16614;
}
.band.current.whole {
  background: none;
}
</style>
