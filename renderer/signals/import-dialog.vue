<script setup lang="ts">
import { NButton, NSkeleton } from 'naive-ui';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { seriesWarnings } from '#shared/estimation/signal/warnings.ts';
import { counted } from '#shared/text/numbers.ts';
import AppDialog from '../controls/app-dialog.vue';
import ChoiceField from '../controls/choice-field.vue';
import WarningList from '../results/warning-list.vue';
import { useImports, type WaitingTable } from '../stores/imports.ts';
import { useNotices } from '../stores/notices.ts';
import ColumnTable from './column-table.vue';
import { Envelope } from './envelope.ts';
import SeriesChoice from './series-choice.vue';
import SignalPlot from './signal-plot.vue';
import { useTableImport } from './table-import.ts';

const { table } = defineProps<{ table: WaitingTable }>();

const MARKS = [
  { value: null, label: 'Decimal mark: as found' },
  { value: 'point' as const, label: 'Decimal point: 1,234.5' },
  { value: 'comma' as const, label: 'Decimal comma: 1.234,5' },
];

const imports = useImports();
const { report } = useNotices();
const { preview, failure, reading, label, column, series, decimal } = useTableImport(table.file);
const forAll = ref(false);

const others = computed(() => imports.tables.length - 1);
const signal = computed(() => column.value?.signal);
const refusal = computed(() => failure.value?.message ?? column.value?.refusal);
const ready = computed(() => !reading.value && !refusal.value && preview.value !== null);
const outline = computed(
  () => signal.value && new Envelope(Float64Array.from(signal.value.outline, (y) => y ?? NaN)),
);
const warnings = computed(() =>
  signal.value
    ? [...seriesWarnings(series.value, signal.value.suggestion), ...signal.value.warnings]
    : [],
);

// The dialog opens with the focus on Cancel, as Import is disabled until the file has been read.
const form = useTemplateRef('form');
watch(preview, () => form.value?.querySelector<HTMLElement>('input:checked')?.focus(), {
  flush: 'post',
  once: true,
});

function accept(): void {
  if (!ready.value) return;
  const choice = {
    column: label.value ?? undefined,
    decimal: decimal.value ?? undefined,
    series: series.value,
  };
  imports.acceptTables(choice, forAll.value).catch(report);
}
</script>

<template>
  <AppDialog :title="`Import ${table.file.name}`" :width="760" @close="imports.skipTables(true)">
    <form ref="form" class="stack" :aria-busy="reading" @submit.prevent="accept">
      <template v-if="preview">
        <p class="help">
          {{ counted(preview.rows, 'row') }}.
          <template v-if="preview.columns.length > 1">Choose the column to measure.</template>
          <template v-if="preview.unlisted">
            The first {{ preview.columns.length }} are shown.</template
          >
          {{ preview.notes.join(' ') }}
        </p>
        <label v-if="preview.picture" class="row">
          <input v-model="label" type="radio" name="column" :value="null" />
          All the columns, as an image of {{ preview.picture.width }} ×
          {{ preview.picture.height }} pixels
        </label>
        <ColumnTable v-model="label" :columns="preview.columns" />
      </template>
      <NSkeleton
        v-else-if="!failure"
        :animated="false"
        :sharp="false"
        height="320px"
        aria-label="Reading the file"
      />
      <p v-if="refusal" class="refusal" role="alert">{{ refusal }}</p>
      <template v-if="preview && signal && outline">
        <div class="backdrop" role="img" :aria-label="`Plot of ${counted(signal.points, 'value')}`">
          <div class="plot">
            <SignalPlot :envelope="outline" :length="preview.rows" name="Value" />
          </div>
        </div>
        <SeriesChoice v-model="series" :suggestion="signal.suggestion" />
        <div role="status"><WarningList :warnings="warnings" /></div>
      </template>
      <div class="row choices">
        <ChoiceField
          v-if="preview?.text ?? failure"
          v-model="decimal"
          class="mark"
          label="Decimal mark"
          label-hidden
          :choices="MARKS"
        />
        <span class="grow" />
        <template v-if="others > 0">
          <label class="row"
            ><input v-model="forAll" type="checkbox" />The same for
            {{ counted(others, 'more file') }}</label
          >
          <NButton @click="imports.skipTables(false)">Skip</NButton>
        </template>
        <NButton @click="imports.skipTables(true)">Cancel</NButton>
        <NButton type="primary" attr-type="submit" :disabled="!ready">Import</NButton>
      </div>
    </form>
  </AppDialog>
</template>

<style scoped>
.backdrop {
  --ink: #c9d0da;
  overflow: hidden;
  border-radius: 8px;
  background: #0f1216;
}
.plot {
  position: relative;
  height: 124px;
  margin: 14px 24px 38px 76px;
}
.refusal {
  padding: 10px 12px;
  border-radius: 8px;
  background: var(--danger-tint);
  overflow-wrap: anywhere;
}
.choices {
  position: sticky;
  bottom: -22px;
  margin-bottom: -22px;
  padding: 4px 0 18px;
  background: var(--panel);
}
.mark {
  width: 200px;
}
input {
  margin: 0;
}
</style>
