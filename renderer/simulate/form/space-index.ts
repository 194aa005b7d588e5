import { computed, shallowRef, type ComputedRef, type Ref } from 'vue';
import type { Simulation } from '#shared/contract/records.ts';
import type { FractionalIndex } from '#shared/contract/spaces.ts';
import type { Envelope } from '#shared/errors.ts';
import { offerOf } from '#shared/models/catalogue.ts';
import { resolveSettings } from '#shared/parameters.ts';
import { countPoints } from '#shared/spaces/curved.ts';
import { MOST_TABULATED } from '#shared/spaces/matrix.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import { call } from '../../host/connection.ts';
import { steady, useLatestAnswer } from '../../stores/latest-answer.ts';
import { lacksFile, validAmong } from './choices.ts';
import { hasOwnIndex } from './hurst-range.ts';

/** The index costs some thirty Cholesky factorisations, which take a moment up to here. */
const MOST_UNASKED = 300;

export type IndexState = 'too-large' | 'unasked' | 'working' | Envelope<FractionalIndex>;

export interface SpaceIndex {
  /** Null where theory gives the index, or there are no points yet. */
  state: ComputedRef<IndexState | null>;
  maxHurst: ComputedRef<number | undefined>;
  ask(): Promise<void>;
}

/** Follows the points of a simulation, and is not asked again as its model's settings change. */
export function useSpaceIndex(simulation: Readonly<Ref<Simulation>>): SpaceIndex {
  const set = steady(() => {
    const { space, source, size, settings: given } = simulation.value;
    if (!isCurved(space) || !hasOwnIndex(space) || lacksFile(simulation.value)) return null;
    const { spaceParameters } = offerOf(simulation.value);
    const settings = resolveSettings(spaceParameters, validAmong(given, spaceParameters));
    return { ...settings, space, source, points: countPoints({ space, size, source, settings }) };
  });
  const asked = shallowRef<typeof set.value>(null);
  const question = computed(() =>
    set.value && (set.value.points <= MOST_UNASKED || asked.value === set.value) ? set.value : null,
  );
  const { answer, askAgain } = useLatestAnswer(question, () => {
    const settings = validAmong(
      simulation.value.settings,
      offerOf(simulation.value).spaceParameters,
    );
    return call('spaces.index', { simulation: { ...simulation.value, settings } });
  });

  const state = computed((): IndexState | null => {
    if (!set.value) return null;
    if (set.value.points > MOST_TABULATED) return 'too-large';
    if (answer.value?.question === set.value) return answer.value.outcome;
    return question.value ? 'working' : 'unasked';
  });
  const maxHurst = computed(() =>
    typeof state.value === 'object' && state.value?.ok
      ? (state.value.value.maxHurst ?? Infinity)
      : undefined,
  );

  function ask(): Promise<void> {
    asked.value = set.value;
    return askAgain();
  }

  return { state, maxHurst, ask };
}
