import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vite';

export default defineConfig({
  root: 'renderer',
  base: './',
  plugins: [vue()],
  build: {
    outDir: '../out/renderer',
    emptyOutDir: true,
    // The page's security policy admits files only, so nothing is inlined as a data URL.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
  },
});
