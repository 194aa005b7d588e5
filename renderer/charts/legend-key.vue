<script setup lang="ts">
defineProps<{ colour: string; mark: 'dot' | 'line' | 'dashes' }>();
</script>

<template>
  <span>
    <svg :width="mark === 'dot' ? 8 : 14" height="8" aria-hidden="true">
      <circle v-if="mark === 'dot'" cx="4" cy="4" r="3" :fill="colour" />
      <path
        v-else
        d="M0 4h14"
        :stroke="colour"
        stroke-width="2"
        :stroke-dasharray="mark === 'dashes' ? '4 2' : undefined"
      />
    </svg>
    {{ ' ' }}<slot />
  </span>
</template>
