<script setup lang="ts">
import { NInputNumber } from 'naive-ui';
import { useId } from 'vue';

const { step = 1, describedBy = undefined } = defineProps<{
  label: string;
  value: number;
  step?: number;
  describedBy?: string;
}>();
const emit = defineEmits<{ change: [value: number] }>();
const id = useId();
</script>

<template>
  <div class="field grow numeric">
    <label :for="id">{{ label }}</label>
    <NInputNumber
      size="small"
      placeholder=""
      :value="value"
      :step="step"
      :show-button="false"
      :update-value-on-input="false"
      :input-props="{ id, inputmode: 'decimal', 'aria-describedby': describedBy }"
      @update:value="(next) => next !== null && emit('change', next)"
    />
  </div>
</template>
