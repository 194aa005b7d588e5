<script setup lang="ts">
import { onMounted, shallowRef } from 'vue';
import AppDialog from '../controls/app-dialog.vue';
import FactList from '../controls/fact-list.vue';
import { call } from '../host/connection.ts';
import type { Fact } from '../text/facts.ts';

const facts = shallowRef<Fact[]>([]);

onMounted(async () => {
  const { version, dataFolder } = await call('app.info', {});
  facts.value = [
    ['Version', version],
    ['Data folder', dataFolder],
  ];
});
</script>

<template>
  <AppDialog title="About Hurst Studio" :width="460">
    <p>Hurst Studio measures the roughness of images by their Hurst exponent, H.</p>
    <p>
      <b>It is a research tool, not a medical device.</b> Do not use it to diagnose or to treat
      anyone.
    </p>
    <p>Images are stored in the data folder. Of a file’s header, only technical tags are kept.</p>
    <FactList :facts="facts" />
  </AppDialog>
</template>
