<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from 'vue';

const { name } = defineProps<{ name: string; label: string }>();
const emit = defineEmits<{ rename: [name: string]; close: [byKey: boolean] }>();

const text = ref(name);
const input = useTemplateRef('input');
let closed = false;

function close(keep: boolean, byKey: boolean): void {
  // Removing the field blurs it, which would close it a second time.
  if (closed) return;
  closed = true;
  const next = text.value.trim();
  if (keep && next !== '' && next !== name) emit('rename', next);
  emit('close', byKey);
}

onMounted(() => {
  input.value?.focus();
  input.value?.select();
});
</script>

<template>
  <input
    ref="input"
    v-model="text"
    class="grow"
    maxlength="255"
    :aria-label="label"
    @keydown.enter.prevent="$event.isComposing || close(true, true)"
    @keydown.esc="close(false, true)"
    @blur="close(true, false)"
  />
</template>

<style scoped>
input {
  height: 26px;
  padding: 0 8px;
  border: 0;
  border-radius: 6px;
  background: var(--raised);
  color: var(--text);
  font: inherit;
}
</style>
