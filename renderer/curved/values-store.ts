import { defineStore } from 'pinia';
import { computed, markRaw, shallowRef } from 'vue';
import type { CallInput } from '#shared/contract/calls.ts';
import type { ValuesRead } from '#shared/contract/curved-estimates.ts';
import type { FileSource } from '#shared/contract/records.ts';
import type { Observations } from '#shared/estimation/curved/schema.ts';
import type { CurvedSpace } from '#shared/spaces/point-set.ts';
import { call } from '../host/connection.ts';
import { useLatestAnswer } from '../stores/latest-answer.ts';

type Request = CallInput<'curved.read'>;
type Form = Omit<Request, 'file'> & { file?: FileSource };

/** The user's own values on a space that is not flat: their files, and what was read from them. */
export const useValues = defineStore('values', () => {
  const form = shallowRef<Form>({ space: 'sphere' });
  /** The values of a run, which stand in until a file is chosen. */
  const kept = shallowRef<Observations | null>(null);
  /** They outlast a column that cannot be read, so that another can be chosen. */
  const columns = shallowRef<string[]>([]);

  const request = computed(() => (form.value.file ? (form.value as Request) : null));
  const { answer, current } = useLatestAnswer(request, async (asked) => {
    const read = markRaw(await call('curved.read', asked));
    columns.value = read.columns;
    return read;
  });
  const outcome = computed(() => (current.value ? answer.value?.outcome : undefined));
  const read = computed((): ValuesRead | null => (outcome.value?.ok ? outcome.value.value : null));
  const failure = computed(() => (outcome.value?.ok === false ? outcome.value.error : null));
  const observations = computed(() => kept.value ?? read.value?.observations ?? null);

  function edit(changes: Partial<Form>): void {
    form.value = { ...form.value, ...changes };
  }

  /** Other files or another space have other columns. */
  function restart(changes: Partial<Form>): void {
    [kept.value, columns.value] = [null, []];
    edit({ column: undefined, decimal: undefined, ...changes });
  }

  const moveTo = (space: CurvedSpace): void => restart({ space, from: undefined, settings: {} });

  function open(values: Observations): void {
    restart({ space: values.space, file: undefined, from: undefined, settings: {} });
    kept.value = markRaw(values);
  }

  return { form, columns, read, failure, observations, edit, restart, moveTo, open };
});
