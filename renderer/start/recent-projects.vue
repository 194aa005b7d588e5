<script setup lang="ts">
import { FlaskConical, Folder, FolderInput, Waves } from '@lucide/vue';
import { computed } from 'vue';
import { timeText } from '#shared/text/names.ts';
import { counted } from '#shared/text/numbers.ts';
import { runCommand } from '../shell/commands.ts';
import { useLibrary } from '../stores/library.ts';
import { useNavigation } from '../stores/navigation.ts';

const MOST_SHOWN = 5;

const library = useLibrary();
const navigation = useNavigation();
const recent = computed(() =>
  library.projects.filter(({ sample }) => !sample).slice(0, MOST_SHOWN),
);
</script>

<template>
  <section class="stack" aria-labelledby="recent-title">
    <h2 id="recent-title" class="caption">
      {{ recent.length > 0 ? 'Recent projects' : 'No images to hand?' }}
    </h2>
    <div class="cards">
      <button
        v-for="project in recent"
        :key="project.id"
        class="plain-button card"
        @click="navigation.go({ projectId: project.id })"
      >
        <span class="row"
          ><Folder :size="16" aria-hidden="true" /><b class="one-line">{{ project.name }}</b></span
        >
        <span class="help"
          >{{ counted(project.imageCount, 'image') }}, {{ counted(project.runCount, 'run') }}</span
        >
        <span class="help">{{ timeText(project.updatedAt) }}</span>
      </button>
      <button
        class="plain-button card"
        :aria-busy="navigation.makingSample"
        @click="navigation.openSample"
      >
        <span class="row"
          ><FlaskConical :size="16" aria-hidden="true" /><b class="one-line">Sample project</b
          ><span class="badge">Simulated</span></span
        >
        <span class="help">{{
          navigation.makingSample
            ? 'Simulating its images…'
            : 'Simulated images whose H is known, to try the tools on.'
        }}</span>
      </button>
      <button class="plain-button card" @click="navigation.screen = 'simulate'">
        <span class="row"
          ><Waves :size="16" aria-hidden="true" /><b class="one-line">Simulate a field</b></span
        >
        <span class="help">Draw a fractional field from a gallery of models, and export it.</span>
      </button>
      <button class="plain-button card" @click="runCommand('import-project')">
        <span class="row"
          ><FolderInput :size="16" aria-hidden="true" /><b class="one-line"
            >Import a project</b
          ></span
        >
        <span class="help">Open a .hurst archive from a colleague or another machine.</span>
      </button>
    </div>
  </section>
</template>

<style scoped>
.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(230px, 1fr));
  gap: 10px;
}
.card {
  display: flex;
  flex-direction: column;
  align-items: stretch;
  padding: 12px 14px;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--panel);
}
.card:hover {
  border-color: var(--accent);
}
.row {
  margin-bottom: 4px;
}
svg {
  color: var(--accent);
}
b {
  font-weight: 600;
}
</style>
