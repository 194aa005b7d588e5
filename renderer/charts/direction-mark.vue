<script setup lang="ts">
import { directionStyle } from '#shared/charts/direction-style.ts';

defineProps<{ angle: number }>();

const PATHS: Record<string, string> = {
  circle: 'M1 5a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
  triangle: 'M5 1l4.5 8h-9z',
  rect: 'M1.5 1.5h7v7h-7z',
  diamond: 'M5 0l5 5-5 5-5-5z',
};
</script>

<template>
  <svg width="9" height="9" viewBox="0 0 10 10" aria-hidden="true">
    <path :d="PATHS[directionStyle(angle).symbol]" :fill="directionStyle(angle).colour" />
  </svg>
</template>
