<script setup lang="ts">
import ActionButton from '../controls/action-button.vue';
import AppDialog from '../controls/app-dialog.vue';
import { host } from '../host/connection.ts';
import type { OfferedFile } from '../host/host.ts';
import { useImports } from '../stores/imports.ts';

const { manifests } = defineProps<{ manifests: OfferedFile[] }>();

const imports = useImports();

async function choose(): Promise<void> {
  const folder = await host.pick('folder');
  if (folder.length === 0) return;
  const others = folder.filter(({ name }) => !manifests.some((one) => one.name === name));
  const files = [...manifests, ...others];
  imports.lonelyManifests = [];
  await imports.addCohort(files);
}
</script>

<template>
  <AppDialog
    title="The manifest needs its folder"
    :width="460"
    @close="imports.lonelyManifests = []"
  >
    <p>
      A browser cannot open the files that “{{ manifests[0].name }}” names. Choose the folder that
      its paths start from, which is usually the one that holds it.
    </p>
    <div class="row end">
      <ActionButton type="primary" :action="choose">Choose the folder</ActionButton>
    </div>
  </AppDialog>
</template>
