<script setup lang="ts">
import { Globe, Image, RefreshCw, Trash, Waves } from '@lucide/vue';
import { computed } from 'vue';
import ActionButton from '../controls/action-button.vue';
import FactList from '../controls/fact-list.vue';
import IconButton from '../controls/icon-button.vue';
import PanelSection from '../controls/panel-section.vue';
import CurvedAnswer from '../curved/curved-answer.vue';
import CurvedChart from '../curved/curved-chart.vue';
import { curvedFacts } from '../curved/facts.ts';
import { call } from '../host/connection.ts';
import AnswerLine from '../results/answer-line.vue';
import EstimateDetails from '../results/estimate-details.vue';
import FitChart from '../results/fit-chart.vue';
import RoseView from '../results/rose-view.vue';
import WarningList from '../results/warning-list.vue';
import { useLatestAnswer } from '../stores/latest-answer.ts';
import { methodTitle, provenanceFacts, requestFacts } from '../text/facts.ts';
import { deleteRuns, openInAnalyse, openInSimulate, openValues, rerun } from './run-actions.ts';
import RunAnnotations from './run-annotations.vue';
import RunCommand from './run-command.vue';
import { useRunList } from './run-list-store.ts';

const list = useRunList();

// Asked again with the list, since a run's image or region may have been deleted or restored.
const question = computed(() =>
  list.openId === null ? null : { id: list.openId, listed: list.runs },
);
const { answer } = useLatestAnswer(question, ({ id }) => call('runs.get', { id }));
const outcome = computed(() => answer.value?.outcome);
const run = computed(() => (outcome.value?.ok ? outcome.value.value : null));
</script>

<template>
  <aside
    class="side-panel"
    aria-label="Details of the run"
    :aria-busy="run?.id !== list.openId"
    :inert="run !== null && run.id !== list.openId"
  >
    <template v-if="run">
      <div class="stack summary">
        <div>
          <h2 class="one-line" :title="run.imageName">
            Run {{ run.id }}
            <span class="muted">{{
              [run.imageName, run.regionName].filter(Boolean).join(', ')
            }}</span>
          </h2>
          <AnswerLine v-if="run.kind === 'estimate'" :estimate="run.result" />
          <CurvedAnswer v-else-if="run.kind === 'curved-estimate'" :estimate="run.result" />
          <p v-else class="model">{{ methodTitle(run) }} <span class="badge">Simulated</span></p>
        </div>
        <div class="row actions">
          <ActionButton
            v-if="run.kind === 'simulation'"
            :icon="Waves"
            :action="async () => run && openInSimulate(run)"
            >Open in Simulate</ActionButton
          >
          <ActionButton
            v-if="run.kind === 'estimate' || run.imageId !== null"
            :icon="Image"
            :disabled="run.imageId === null"
            :action="async () => run && openInAnalyse(run)"
            >Open in Analyse</ActionButton
          >
          <ActionButton
            v-if="run.kind === 'curved-estimate'"
            :icon="Globe"
            :action="async () => run && openValues(run)"
            >Show the values</ActionButton
          >
          <ActionButton :icon="RefreshCw" :action="async () => run && rerun(run.id)"
            >Rerun</ActionButton
          >
          <span class="grow" />
          <IconButton
            :icon="Trash"
            :size="15"
            label="Delete this run"
            @click="deleteRuns([run.id])"
          />
        </div>
        <p v-if="run.kind === 'estimate' && run.imageId === null" class="help">
          This run’s image is not in the project.
        </p>
        <FitChart v-if="run.kind === 'estimate'" :estimate="run.result" :height="190" />
        <CurvedChart v-if="run.kind === 'curved-estimate'" :estimate="run.result" :height="190" />
        <WarningList :warnings="run.warnings" />
      </div>
      <PanelSection title="Tags and note"><RunAnnotations :key="run.id" :run="run" /></PanelSection>
      <PanelSection v-if="run.kind === 'estimate'" title="Result"
        ><EstimateDetails :estimate="run.result"
      /></PanelSection>
      <PanelSection v-if="run.kind === 'estimate' && run.result.rose" title="Directions"
        ><RoseView :estimate="run.result"
      /></PanelSection>
      <PanelSection v-if="run.kind === 'curved-estimate'" title="Result"
        ><FactList :facts="curvedFacts(run.result)"
      /></PanelSection>
      <PanelSection title="Command"><RunCommand :run="run" /></PanelSection>
      <PanelSection title="Record"
        ><FactList :facts="[...requestFacts(run), ...provenanceFacts(run)]"
      /></PanelSection>
    </template>
    <p v-else-if="outcome?.ok === false" class="summary" role="alert">
      {{ outcome.error.message }}
    </p>
  </aside>
</template>

<style scoped>
.summary {
  padding: 11px 16px 14px;
}
.actions {
  flex-wrap: wrap;
}
h2 span {
  margin-left: 4px;
  font-weight: 400;
}
.model {
  margin-top: 4px;
  font-size: 17px;
  font-weight: 600;
}
.badge {
  vertical-align: 2px;
}
</style>
