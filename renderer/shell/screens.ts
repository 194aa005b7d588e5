import type { Component } from 'vue';
import AnalyseScreen from '../analyse/analyse-screen.vue';
import CohortScreen from '../cohort/cohort-screen.vue';
import SpacesScreen from '../curved/spaces-screen.vue';
import ExperimentsScreen from '../experiments/experiments-screen.vue';
import SimulateScreen from '../simulate/simulate-screen.vue';
import StartScreen from '../start/start-screen.vue';
import type { Screen } from '../stores/navigation.ts';
import StudyScreen from '../study/study-screen.vue';

interface ScreenEntry {
  label: string;
  component: Component;
  /** It has a left column of its own, in place of the projects. */
  wide?: boolean;
}

/** In the order of their tabs. */
export const SCREENS: Record<Screen, ScreenEntry> = {
  start: { label: 'Start', component: StartScreen },
  analyse: { label: 'Analyse', component: AnalyseScreen },
  cohort: { label: 'Cohort', component: CohortScreen, wide: true },
  simulate: { label: 'Simulate', component: SimulateScreen, wide: true },
  study: { label: 'Study', component: StudyScreen, wide: true },
  experiments: { label: 'Experiments', component: ExperimentsScreen },
  spaces: { label: 'Spheres and trees', component: SpacesScreen, wide: true },
};
