import { computed, ref, watch, type ComputedRef, type Ref } from 'vue';
import type { ColumnPreview, SignalChoice, TablePreview } from '#shared/contract/signals.ts';
import type { Failure } from '#shared/errors.ts';
import type { Series } from '#shared/raster/header.ts';
import { call } from '../host/connection.ts';
import type { OfferedFile } from '../host/host.ts';
import { steady, useLatestAnswer } from '../stores/latest-answer.ts';

export interface TableImport {
  preview: ComputedRef<TablePreview | null>;
  failure: ComputedRef<Failure | null>;
  reading: ComputedRef<boolean>;
  /** A column's label, or null for the whole table as an image. */
  label: Ref<string | null>;
  column: ComputedRef<ColumnPreview | undefined>;
  series: Ref<Series>;
  decimal: Ref<NonNullable<SignalChoice['decimal']> | null>;
}

/** The choices about one table. Each starts at what the file suggests. */
export function useTableImport(file: OfferedFile): TableImport {
  const label = ref<string | null>(null);
  const series = ref<Series>('path');
  const decimal: TableImport['decimal'] = ref(null);

  const question = steady(() => ({ decimal: decimal.value ?? undefined }));
  const { answer, current } = useLatestAnswer(question, async (asked) =>
    call('signals.preview', { file: await file.source(), ...asked }),
  );
  const outcome = computed(() => answer.value?.outcome);
  const preview = computed(() => (outcome.value?.ok ? outcome.value.value : null));
  const failure = computed(() => (outcome.value?.ok === false ? outcome.value.error : null));
  const column = computed(() => preview.value?.columns.find((one) => one.label === label.value));

  watch(preview, (table) => {
    if (!table || column.value || table.picture) return;
    const { columns } = table;
    const meant = columns.find(({ role }) => role === 'signal');
    label.value = (meant ?? columns[columns.length - 1]).label;
  });
  watch(column, (chosen) => (series.value = chosen?.signal?.suggestion.series ?? series.value));

  const reading = computed(() => !current.value);
  return { preview, failure, reading, label, column, series, decimal };
}
