<script setup lang="ts">
import { onMounted, shallowRef } from 'vue';
import type { Run } from '#shared/contract/records.ts';
import { counted } from '#shared/text/numbers.ts';
import AppDialog from '../controls/app-dialog.vue';
import CurvedAnswer from '../curved/curved-answer.vue';
import CurvedChart from '../curved/curved-chart.vue';
import { call } from '../host/connection.ts';
import AnswerLine from '../results/answer-line.vue';
import FitChart from '../results/fit-chart.vue';
import { comparisonRows } from './comparison-rows.ts';
import RunCommand from './run-command.vue';

const { ids } = defineProps<{ ids: number[] }>();
const runs = shallowRef<Run[]>([]);

onMounted(async () => {
  runs.value = await Promise.all(
    ids.toSorted((a, b) => a - b).map((id) => call('runs.get', { id })),
  );
});
</script>

<template>
  <AppDialog title="Compare runs" :width="200 + 380 * ids.length">
    <p v-if="runs.length === 0" class="muted" role="status">Loading the runs…</p>
    <table v-else>
      <thead>
        <tr>
          <td class="labels help">Rows that differ are marked.</td>
          <th v-for="run in runs" :key="run.id" scope="col">
            <div class="row">
              <h3>Run {{ run.id }}</h3>
              <span v-if="run.warnings.length > 0" class="badge warned">{{
                counted(run.warnings.length, 'warning')
              }}</span>
            </div>
            <template v-if="run.kind === 'estimate'">
              <AnswerLine :estimate="run.result" />
              <FitChart :estimate="run.result" :height="170" class="chart" />
            </template>
            <template v-else-if="run.kind === 'curved-estimate'">
              <CurvedAnswer :estimate="run.result" />
              <CurvedChart :estimate="run.result" :height="170" class="chart" />
            </template>
            <p v-else class="muted">Simulation</p>
          </th>
        </tr>
      </thead>
      <tbody class="numeric">
        <tr
          v-for="{ label, values, differs } in comparisonRows(runs)"
          :key="label"
          :class="{ differs }"
        >
          <th scope="row" class="muted">
            {{ label }}<span v-if="differs" class="unseen">, differs</span>
          </th>
          <td v-for="(value, i) in values" :key="i">{{ value }}</td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" class="muted">Command</th>
          <td v-for="run in runs" :key="run.id"><RunCommand :run="run" /></td>
        </tr>
      </tfoot>
    </table>
  </AppDialog>
</template>

<style scoped>
table {
  table-layout: fixed;
}
th,
td {
  position: relative;
  padding: 4px 10px;
  border-bottom: 1px solid var(--line);
  font-weight: 400;
  vertical-align: top;
  overflow-wrap: anywhere;
}
.warned {
  background: var(--warning-tint);
  color: var(--warning);
}
.chart {
  margin-top: 8px;
}
.labels {
  width: 156px;
  vertical-align: bottom;
}
tfoot {
  font-size: 12px;
}
tbody {
  font-size: 12px;
  white-space: pre-line;
}
.differs {
  background: var(--page);
}
.differs th {
  box-shadow: inset 2px 0 var(--accent);
  color: var(--text);
}
</style>
