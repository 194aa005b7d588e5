<script setup lang="ts">
import { Globe, TriangleAlert } from '@lucide/vue';
import { computed, markRaw } from 'vue';
import EmptyState from '../controls/empty-state.vue';
import { call } from '../host/connection.ts';
import ValuesViewer from '../simulate/curved/values-viewer.vue';
import { useLatestAnswer } from '../stores/latest-answer.ts';
import { withoutFlags } from '../text/without-flags.ts';
import CurvedResult from './curved-result.vue';
import ValuesForm from './values-form.vue';
import { useValues } from './values-store.ts';

const values = useValues();
const { answer, current } = useLatestAnswer(
  computed(() => values.observations),
  async (observations) => ({
    geometry: markRaw(await call('curved.layOut', { observations })),
    values: Float64Array.from(observations.values, (value) => value ?? NaN),
  }),
);
const picture = computed(() => (current.value ? answer.value?.outcome : undefined));
const failure = computed(
  () => values.failure ?? (picture.value?.ok === false ? picture.value.error : null),
);
</script>

<template>
  <ValuesForm />
  <div class="middle grow">
    <ValuesViewer v-if="picture?.ok" v-bind="picture.value" />
    <EmptyState
      v-else-if="failure"
      role="alert"
      :icon="TriangleAlert"
      title="The values cannot be shown"
      :text="withoutFlags(failure.message)"
    />
    <EmptyState
      v-else-if="values.read && !values.observations"
      :icon="Globe"
      title="Choose a column"
      text="Several columns hold numbers. Choose the one to measure, on the left."
    />
    <p v-else-if="values.form.file || values.observations" class="muted wait" role="status">
      Reading the values…
    </p>
    <EmptyState
      v-else
      :icon="Globe"
      title="Measure values on a sphere, a tree or a graph"
      text="Choose the space and a table: values at latitudes and longitudes, say, or a trait at a tree’s tips. You see them, and read H with its interval."
    />
  </div>
  <aside v-if="values.observations" class="side-panel" aria-label="Measured H">
    <CurvedResult :data="values.observations" />
  </aside>
</template>

<style scoped>
.middle {
  display: flex;
  flex-direction: column;
  justify-content: center;
}
.wait {
  text-align: center;
}
aside {
  padding: 12px 16px;
}
</style>
