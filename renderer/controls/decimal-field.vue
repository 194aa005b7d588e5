<script setup lang="ts">
import ChoiceField from './choice-field.vue';

const MARKS = [
  { value: null, label: 'As the file shows' },
  { value: 'point' as const, label: 'Point' },
  { value: 'comma' as const, label: 'Comma' },
];

defineProps<{ mark: 'point' | 'comma' | undefined }>();
defineEmits<{ change: [mark: 'point' | 'comma' | undefined] }>();
</script>

<template>
  <ChoiceField
    label="Decimal mark"
    :choices="MARKS"
    :model-value="mark ?? null"
    @update:model-value="$emit('change', $event ?? undefined)"
  />
</template>
