<script setup lang="ts">
import type { Suggestion } from '#shared/estimation/signal/suggest-series.ts';
import type { Series } from '#shared/raster/header.ts';
import { SERIES } from './series.ts';

defineProps<{ suggestion: Suggestion }>();
const chosen = defineModel<Series>({ required: true });
</script>

<template>
  <div class="stack question" role="radiogroup" aria-labelledby="series-question">
    <h3 id="series-question">Is this a path, or its increments?</h3>
    <div class="row options">
      <label
        v-for="{ value, label, help } in SERIES"
        :key="value"
        class="grow"
        :class="{ chosen: value === chosen }"
      >
        <span class="row">
          <input v-model="chosen" type="radio" name="series" :value="value" />
          <strong>{{ label }}</strong>
          <span v-if="value === suggestion.series" class="badge">{{
            suggestion.sure ? 'Suggested' : 'Suggested, but unsure'
          }}</span>
        </span>
        <span class="help">{{ help }}</span>
      </label>
    </div>
  </div>
</template>

<style scoped>
.question {
  gap: 6px;
}
.options {
  align-items: stretch;
}
label {
  padding: 8px 10px;
  border: 1px solid var(--line);
  border-radius: 8px;
  cursor: pointer;
}
label.chosen {
  border-color: var(--accent);
}
strong {
  font-weight: 600;
}
.help {
  display: block;
  padding-left: 21px;
}
input {
  margin: 0;
}
</style>
