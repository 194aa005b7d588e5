<script setup lang="ts">
import { NButton, NInput } from 'naive-ui';
import { onMounted, ref, useId, useTemplateRef } from 'vue';
import AppDialog from '../controls/app-dialog.vue';

const {
  accept,
  mayBeEmpty,
  initial = '',
} = defineProps<{
  title: string;
  label: string;
  help: string;
  verb: string;
  /** The names in use, which are offered. */
  known: string[];
  initial?: string;
  mayBeEmpty?: boolean;
  accept: (name: string) => Promise<void>;
}>();
const emit = defineEmits<{ close: [] }>();

const id = useId();
const name = ref(initial);
const input = useTemplateRef('input');

async function submit(): Promise<void> {
  await accept(name.value.trim());
  emit('close');
}

// After the dialog has given the focus to its first button.
onMounted(() => setTimeout(() => input.value?.select()));
</script>

<template>
  <AppDialog :title="title" :width="400" @close="emit('close')">
    <form class="stack" @submit.prevent="submit">
      <div class="field">
        <label :for="id">{{ label }}</label>
        <NInput
          ref="input"
          v-model:value="name"
          size="small"
          placeholder=""
          :maxlength="255"
          :input-props="{
            id,
            list: `${id}-known`,
            autocomplete: 'off',
            'aria-describedby': `${id}-help`,
          }"
        />
        <datalist :id="`${id}-known`">
          <option v-for="one in known" :key="one" :value="one" />
        </datalist>
        <p :id="`${id}-help`" class="help">{{ help }}</p>
      </div>
      <div class="row end">
        <NButton size="small" @click="emit('close')">Cancel</NButton>
        <NButton
          type="primary"
          size="small"
          attr-type="submit"
          :disabled="!mayBeEmpty && name.trim() === ''"
          >{{ verb }}</NButton
        >
      </div>
    </form>
  </AppDialog>
</template>
