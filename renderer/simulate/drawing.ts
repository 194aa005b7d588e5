import { useTimeoutFn } from '@vueuse/core';
import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import type { DrawnField, ShownField } from '#shared/contract/fields.ts';
import type { Simulation } from '#shared/contract/records.ts';
import { isGrid } from '#shared/curved/request.ts';
import { seal, type Failure } from '#shared/errors.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import { useLatestAnswer } from '../stores/latest-answer.ts';
import { fieldData, type FieldData } from './field-data.ts';

/** A slider that rests this long gets its whole field, and a draw this slow gets a preview. */
export const PAUSE_MS = 300;

const MOST_PREVIEWED = 1000;

/** Points that are no grid cannot be made coarser, so a preview of many would only draw them twice. */
const hasPreview = (simulation: Simulation): boolean =>
  !isCurved(simulation.space) ||
  isGrid(simulation) ||
  simulation.size[0] * (1 + Number(simulation.settings.edgePoints ?? 0)) <= MOST_PREVIEWED;

export interface Painter {
  preview(simulation: Simulation): Promise<ShownField>;
  draw(simulation: Simulation): Promise<DrawnField>;
}

export interface Drawing {
  /** The newest picture, which may be of earlier settings. */
  shown: Ref<{ field: FieldData; preview: boolean; turn: number } | null>;
  /** What is known of the newest whole field. */
  drawn: Ref<Omit<DrawnField, 'field'> | null>;
  /** Why the simulation as it stands has no field. */
  failure: Ref<Failure | null>;
  /** Whether `shown` and `drawn` are the whole field of the simulation as it stands. */
  current: ComputedRef<boolean>;
  drawAgain(): Promise<void>;
}

/** Follows a simulation with previews, one at a time, and with whole fields, which may overlap. */
export function useDrawing(
  simulation: Readonly<Ref<Simulation | null>>,
  sliding: Readonly<Ref<boolean>>,
  painter: Painter,
): Drawing {
  const shown: Drawing['shown'] = shallowRef(null);
  const drawn: Drawing['drawn'] = shallowRef(null);
  const failure = shallowRef<Failure | null>(null);
  const turn = ref(0);
  const slow = ref(false);
  const current = computed(() => shown.value?.turn === turn.value && !shown.value.preview);
  let askedTurn = 0;

  const wanted = computed(() =>
    simulation.value &&
    hasPreview(simulation.value) &&
    (sliding.value || slow.value) &&
    !current.value &&
    !failure.value
      ? { asked: simulation.value, at: turn.value }
      : null,
  );
  // A preview's failure is left for the whole draw to explain.
  useLatestAnswer(wanted, async ({ asked, at }) => {
    const field = await painter.preview(asked);
    if (failure.value || (shown.value && shown.value.turn >= at)) return;
    shown.value = { field: fieldData(field, asked.size), preview: true, turn: at };
  });

  async function draw(): Promise<void> {
    const [asked, at] = [simulation.value, turn.value];
    if (!asked || askedTurn === at) return;
    askedTurn = at;
    const outcome = await seal(() => painter.draw(asked));
    if (!outcome.ok) {
      if (at === turn.value) failure.value = outcome.error;
    } else if (at >= (shown.value?.turn ?? 0)) {
      const { field, ...rest } = outcome.value;
      drawn.value = rest;
      shown.value = { field: fieldData(field, rest.simulation.size), preview: false, turn: at };
    }
  }

  function waited(): void {
    slow.value = true;
    void draw();
  }
  const pause = useTimeoutFn(waited, PAUSE_MS, { immediate: false });

  async function drawAgain(): Promise<void> {
    turn.value++;
    failure.value = null;
    slow.value = false;
    if (!simulation.value) shown.value = drawn.value = null;
    pause.start();
    if (!sliding.value) await draw();
  }

  watch(simulation, drawAgain, { flush: 'sync' });
  watch(sliding, (moving) => moving || draw());
  return { shown, drawn, failure, current, drawAgain };
}
