<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import { isCurved } from '#shared/spaces/point-set.ts';
import FieldResult from './checks/field-result.vue';
import ModelForm from './form/model-form.vue';
import { withModel, withSource } from './form/moves.ts';
import ModelStrip from './gallery/model-strip.vue';
import SpacePicker from './gallery/space-picker.vue';
import KeepPanel from './keep-panel.vue';
import NoSpace from './no-space.vue';
import { useSimulation } from './simulation-store.ts';
import { EXAMPLES } from './spaces.ts';
import FieldViewer from './views/field-viewer.vue';

const store = useSimulation();
const form = useTemplateRef('form');
const chooseFile = async (): Promise<void> => form.value?.chooseFile();
onMounted(() => store.open());
</script>

<template>
  <template v-if="store.simulation">
    <section class="form" aria-label="Model and settings">
      <ModelForm
        ref="form"
        v-model="store.simulation"
        :spaces="[]"
        @sliding="store.sliding = $event"
      />
    </section>
    <div class="middle grow">
      <SpacePicker :chosen="store.simulation.space" @choose="store.moveTo" />
      <ModelStrip
        :chosen="store.simulation.model"
        :space="store.simulation.space"
        @choose="store.simulation = withModel(store.simulation, $event)"
      />
      <NoSpace
        v-if="!store.drawable && isCurved(store.simulation.space)"
        :space="store.simulation.space"
        :choose="chooseFile"
        @example="store.simulation = withSource(store.simulation, EXAMPLES[store.simulation.space])"
      />
      <FieldViewer v-else />
    </div>
    <aside class="side-panel" aria-label="Theory and export">
      <FieldResult
        class="result"
        :drawn="store.drawn"
        :current="store.current"
        :failed="store.failure !== null || !store.drawable"
      />
      <KeepPanel
        :simulation="store.simulation"
        :disabled="store.failure !== null || !store.drawable"
      />
    </aside>
  </template>
</template>

<style scoped>
.form {
  position: relative;
  flex: none;
  width: max(var(--tree-width), 236px);
  overflow: hidden auto;
  border-right: 1px solid var(--line);
  background: var(--panel);
}
.middle,
.side-panel {
  display: flex;
  flex-direction: column;
}
.side-panel {
  overflow: visible;
}
.result {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: hidden auto;
}
</style>
