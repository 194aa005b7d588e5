<script setup lang="ts">
import type { ColumnPreview, ColumnRole } from '#shared/contract/signals.ts';

defineProps<{ columns: ColumnPreview[] }>();
const chosen = defineModel<string | null>({ required: true });

const ROLES: Partial<Record<ColumnRole, string>> = {
  time: 'time',
  index: 'row number',
  constant: 'constant',
  text: 'text',
  empty: 'empty',
};
</script>

<template>
  <div class="columns numeric" role="radiogroup" aria-label="Column">
    <label
      v-for="{ label, role, cells } in columns"
      :key="label"
      :class="{ chosen: label === chosen }"
    >
      <span class="row name">
        <input v-model="chosen" type="radio" name="column" :value="label" :aria-label="label" />
        <span class="one-line" :title="label">{{ label }}</span>
        <span v-if="ROLES[role]" class="help role">{{ ROLES[role] }}</span>
      </span>
      <span v-for="(cell, row) in cells.slice(0, 3)" :key="row" class="cell one-line help">{{
        cell
      }}</span>
    </label>
  </div>
</template>

<style scoped>
.columns {
  display: flex;
  flex: none;
  overflow-x: auto;
  border: 1px solid var(--line);
  border-radius: 8px;
}
label {
  display: flex;
  flex: 1 0 auto;
  flex-direction: column;
  min-width: 110px;
  padding: 6px 12px 6px 10px;
  cursor: pointer;
}
label + label {
  border-left: 1px solid var(--line);
}
label:hover {
  background: var(--hover);
}
label.chosen {
  background: var(--tint);
}
.name,
.cell {
  gap: 6px;
  max-width: 220px;
}
.name {
  font-weight: 600;
}
.role {
  flex: none;
  font-weight: 400;
}
.cell {
  height: 17px;
  padding-left: 19px;
}
input {
  margin: 0;
}
</style>
