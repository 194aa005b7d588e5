<script setup lang="ts">
import { Info, Keyboard } from '@lucide/vue';
import IconButton from '../controls/icon-button.vue';
import { useNavigation } from '../stores/navigation.ts';
import { SCREENS } from './screens.ts';

const navigation = useNavigation();
</script>

<template>
  <header class="top-bar">
    <h1 class="row"><img src="./mark.svg" alt="" width="22" height="22" />Hurst Studio</h1>
    <nav class="grow" aria-label="Screens">
      <button
        v-for="({ label }, name) in SCREENS"
        :key="name"
        class="plain-button"
        :aria-current="navigation.screen === name ? 'page' : undefined"
        :disabled="!navigation.restored"
        @click="navigation.screen = name"
      >
        {{ label }}
      </button>
    </nav>
    <IconButton
      :icon="Keyboard"
      label="Keyboard shortcuts"
      shortcut="?"
      @click="navigation.dialog = 'shortcuts'"
    />
    <IconButton :icon="Info" label="About Hurst Studio" @click="navigation.dialog = 'about'" />
  </header>
</template>

<style scoped>
.top-bar {
  display: flex;
  flex: none;
  align-items: center;
  height: 44px;
  padding-right: 10px;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
  user-select: none;
}
h1 {
  width: var(--tree-width);
  padding-left: 14px;
  font-size: 14px;
  letter-spacing: -0.01em;
}
nav {
  display: flex;
  align-self: stretch;
}
nav button {
  padding: 0 14px;
  color: var(--muted);
  font-weight: 500;
}
nav button:hover,
nav button[aria-current] {
  color: var(--text);
}
nav button[aria-current] {
  box-shadow: inset 0 -2px var(--accent);
}
</style>
