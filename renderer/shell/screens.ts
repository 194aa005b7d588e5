import type { Component } from 'vue';
import AnalyseScreen from '../analyse/analyse-screen.vue';
import ExperimentsScreen from '../experiments/experiments-screen.vue';
import StartScreen from '../start/start-screen.vue';
import type { Screen } from '../stores/navigation.ts';

/** In the order of their tabs. */
export const SCREENS: Record<Screen, { label: string; component: Component }> = {
  start: { label: 'Start', component: StartScreen },
  analyse: { label: 'Analyse', component: AnalyseScreen },
  experiments: { label: 'Experiments', component: ExperimentsScreen },
};
