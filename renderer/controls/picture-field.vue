<script setup lang="ts">
import { ImagePlus, X } from '@lucide/vue';
import { markRaw } from 'vue';
import { toFailure } from '#shared/errors.ts';
import { settingText, type Picture } from '#shared/parameters.ts';
import { call, host } from '../host/connection.ts';
import ActionButton from './action-button.vue';
import IconButton from './icon-button.vue';

defineProps<{ label: string; value: Picture | null; describedBy: string }>();
const emit = defineEmits<{ change: [value: Picture | null]; fail: [message: string] }>();

async function choose(): Promise<void> {
  const offered = (await host.pick('picture')).at(0);
  if (!offered) return;
  try {
    emit('change', markRaw(await call('simulate.readPicture', { file: await offered.source() })));
  } catch (error) {
    const { message } = toFailure(error);
    emit('fail', message.includes(offered.name) ? message : `${offered.name}: ${message}`);
  }
}
</script>

<template>
  <div class="field" role="group" :aria-label="label">
    <span class="label">{{ label }}</span>
    <div class="row">
      <ActionButton class="grow" :icon="ImagePlus" :action="choose" :aria-describedby="describedBy">
        <span class="one-line name">{{ value ? settingText(value) : 'Choose an image' }}</span>
      </ActionButton>
      <IconButton
        v-if="value"
        :icon="X"
        :size="15"
        label="Clear the image"
        @click="emit('change', null)"
      />
    </div>
  </div>
</template>

<style scoped>
.label {
  font-size: 12px;
  font-weight: 500;
}
.name {
  line-height: 20px;
}
</style>
