<script setup lang="ts">
import { NButton } from 'naive-ui';
import { runCommand } from '../shell/commands.ts';
</script>

<template>
  <NButton type="primary" @click="runCommand('import-files')">Choose files</NButton>
  <NButton @click="runCommand('import-folder')">Choose a folder</NButton>
</template>
