<script setup lang="ts">
import { enGB, NConfigProvider } from 'naive-ui';
import { onMounted, watchEffect } from 'vue';
import ImportDialog from '../signals/import-dialog.vue';
import { useImports } from '../stores/imports.ts';
import { useJobs } from '../stores/jobs.ts';
import { useLibrary } from '../stores/library.ts';
import { useNavigation } from '../stores/navigation.ts';
import { libraryOverrides, libraryTheme, publishPalette } from '../theme.ts';
import AboutDialog from './about-dialog.vue';
import ConnectionBanner from './connection-banner.vue';
import DropOverlay from './drop-overlay.vue';
import { useHostEvents } from './host-events.ts';
import ImportFailures from './import-failures.vue';
import JobStrip from './job-strip.vue';
import NoticeStack from './notice-stack.vue';
import ProjectTree from './project-tree.vue';
import { SCREENS } from './screens.ts';
import ShortcutsDialog from './shortcuts-dialog.vue';
import TopBar from './top-bar.vue';

const navigation = useNavigation();
const library = useLibrary();
const imports = useImports();

useHostEvents();
watchEffect(publishPalette);
watchEffect(
  () =>
    (document.title = library.project ? `${library.project.name} – Hurst Studio` : 'Hurst Studio'),
);
onMounted(navigation.restore);
onMounted(useJobs().list);
</script>

<template>
  <NConfigProvider
    abstract
    preflight-style-disabled
    :locale="enGB"
    :theme="libraryTheme"
    :theme-overrides="libraryOverrides"
  >
    <div class="window">
      <TopBar />
      <ConnectionBanner />
      <div v-if="navigation.restored" class="body">
        <ProjectTree v-show="!SCREENS[navigation.screen].wide" />
        <main class="grow" :aria-label="SCREENS[navigation.screen].label">
          <component :is="SCREENS[navigation.screen].component" />
        </main>
        <NoticeStack />
      </div>
      <p v-else class="body opening muted after-a-moment" role="status">Opening your work…</p>
      <ImportFailures />
      <JobStrip />
    </div>
    <DropOverlay v-if="navigation.restored" />
    <ImportDialog v-for="table in imports.tables.slice(0, 1)" :key="table.id" :table="table" />
    <AboutDialog v-if="navigation.dialog === 'about'" @close="navigation.dialog = null" />
    <ShortcutsDialog v-if="navigation.dialog === 'shortcuts'" @close="navigation.dialog = null" />
  </NConfigProvider>
</template>

<style scoped>
.window {
  display: flex;
  flex-direction: column;
  min-width: 900px;
  height: 100%;
  overflow: hidden;
}
.body {
  position: relative;
  display: flex;
  flex: 1;
  min-height: 0;
}
main {
  display: flex;
}
.opening {
  align-items: center;
  justify-content: center;
}
</style>
