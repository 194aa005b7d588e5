<script setup lang="ts">
import { cellText, type Column, type Row } from '#shared/study/report.ts';

defineProps<{ label: string; columns: Column[]; rows: Row[] }>();

/** The table is drawn again twice a second while a study runs. */
const MOST_ROWS = 400;
const FAULTS = ['refused', 'unconfident'];

const textOf = (row: Row, column: Column): string =>
  column.format === 'text'
    ? cellText(row, column)
    : cellText(row, column).replace(/^-/, '−') || '–';
</script>

<template>
  <div class="scroller" tabindex="0">
    <table class="numeric" :aria-label="label">
      <thead>
        <tr>
          <th
            v-for="{ key, label: heading, format } in columns"
            :key="key"
            scope="col"
            :class="format"
          >
            {{ heading }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in rows.slice(0, MOST_ROWS)" :key="index">
          <td
            v-for="column in columns"
            :key="column.key"
            :class="[column.format, { fault: FAULTS.includes(column.key) && row[column.key] }]"
          >
            {{ textOf(row, column) }}
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="rows.length > MOST_ROWS" class="help">
      These are the first {{ MOST_ROWS }} rows. The exports have all {{ rows.length }}.
    </p>
  </div>
</template>

<style scoped>
.scroller {
  overflow: auto;
}
table {
  font-size: 12px;
}
p,
th,
td {
  padding: 4px 7px;
  border-bottom: 1px solid var(--line);
  text-align: right;
  white-space: nowrap;
}
tr:last-child td {
  border-bottom: 0;
}
th {
  color: var(--muted);
}
.text {
  min-width: 70px;
  text-align: left;
  white-space: normal;
  overflow-wrap: anywhere;
}
.fault {
  background: var(--warning-tint);
  color: var(--warning);
  font-weight: 600;
}
</style>
