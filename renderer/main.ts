import './no-eval.ts';
import '@fontsource-variable/inter';
import './styles.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import AppWindow from './shell/app-window.vue';
import { useNotices } from './stores/notices.ts';

const app = createApp(AppWindow).use(createPinia());
// Vue sends failures of event handlers and watchers here, so they need no handling of their own.
app.config.errorHandler = useNotices().report;
app.mount('#app');
