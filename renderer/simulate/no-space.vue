<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { NButton } from 'naive-ui';
import type { CurvedSpace } from '#shared/spaces/point-set.ts';
import ActionButton from '../controls/action-button.vue';
import EmptyState from '../controls/empty-state.vue';
import { OWN_FILES, SPACE_ICONS } from './spaces.ts';

defineProps<{ space: CurvedSpace; choose: () => Promise<unknown> }>();
defineEmits<{ example: [] }>();
</script>

<template>
  <EmptyState
    class="grow"
    :icon="SPACE_ICONS[space]"
    :title="`Draw a field on your own ${OWN_FILES[space].noun}`"
    :text="`Drop a file here: ${OWN_FILES[space].holds}. The largest H that it allows is found for you.`"
  >
    <ActionButton type="primary" :icon="FileUp" :action="choose">Choose a file</ActionButton>
    <NButton size="small" @click="$emit('example')">Try an example</NButton>
  </EmptyState>
</template>
