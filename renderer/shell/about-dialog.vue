<script setup lang="ts">
import { onMounted, shallowRef } from 'vue';
import ActionButton from '../controls/action-button.vue';
import AppDialog from '../controls/app-dialog.vue';
import FactList from '../controls/fact-list.vue';
import { call } from '../host/connection.ts';
import type { Fact } from '../text/facts.ts';

const facts = shallowRef<Fact[]>([]);

const notices = shallowRef<string>();

async function showNotices(): Promise<void> {
  const response = await fetch('third-party-notices.txt');
  if (!response.ok) throw new Error('the notices are missing from this installation');
  notices.value = await response.text();
}

onMounted(async () => {
  const { version, dataFolder } = await call('app.info', {});
  facts.value = [
    ['Version', version],
    ['Data folder', dataFolder],
  ];
});
</script>

<template>
  <AppDialog title="About Hurst Studio" :width="notices ? 780 : 460">
    <p>Hurst Studio measures the roughness of images by their Hurst index, H.</p>
    <p>
      <b>It is a research tool, not a medical device.</b> Do not use it to diagnose or to treat
      anyone.
    </p>
    <p>Images are stored in the data folder. Of a file’s header, only technical tags are kept.</p>
    <FactList :facts="facts" />
    <div class="row">
      <span class="help grow">Under the MIT licence.</span>
      <ActionButton :action="showNotices">Third-party notices</ActionButton>
    </div>
    <pre v-if="notices" tabindex="0" role="region" aria-label="Third-party notices">{{
      notices
    }}</pre>
  </AppDialog>
</template>

<style scoped>
pre {
  height: 300px;
  margin: 0;
  padding: 10px 12px;
  overflow: auto;
  border-radius: 6px;
  background: var(--page);
  font-size: 11px;
  white-space: pre-wrap;
}
</style>
