<script setup lang="ts">
import { NInputNumber } from 'naive-ui';
import { useId } from 'vue';

const {
  step = 1,
  wholeFrom = undefined,
  describedBy = undefined,
} = defineProps<{
  label: string;
  value: number;
  step?: number;
  /** Admits only whole numbers, from this one up. */
  wholeFrom?: number;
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
      v-bind="
        wholeFrom === undefined
          ? {}
          : { min: wholeFrom, max: Number.MAX_SAFE_INTEGER, precision: 0 }
      "
      :show-button="false"
      :update-value-on-input="false"
      :input-props="{ id, inputmode: 'decimal', 'aria-describedby': describedBy }"
      @update:value="(next) => next !== null && emit('change', next)"
    />
  </div>
</template>
