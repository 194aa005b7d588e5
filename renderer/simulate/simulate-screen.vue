<script setup lang="ts">
import { onMounted } from 'vue';
import FieldResult from './checks/field-result.vue';
import { startOf } from './form/choices.ts';
import ModelForm from './form/model-form.vue';
import ModelStrip from './gallery/model-strip.vue';
import KeepPanel from './keep-panel.vue';
import { useSimulation } from './simulation-store.ts';
import FieldViewer from './views/field-viewer.vue';

const store = useSimulation();
onMounted(() => store.open());
</script>

<template>
  <template v-if="store.simulation">
    <section class="form" aria-label="Model and settings">
      <ModelForm v-model="store.simulation" @sliding="store.sliding = $event" />
    </section>
    <div class="middle grow">
      <ModelStrip :chosen="store.simulation.model" @choose="store.simulation = startOf($event)" />
      <FieldViewer />
    </div>
    <aside class="side-panel" aria-label="Theory and export">
      <FieldResult
        class="result"
        :drawn="store.drawn"
        :current="store.current"
        :failed="store.failure !== null"
      />
      <KeepPanel :simulation="store.simulation" :disabled="store.failure !== null" />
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
