<script setup lang="ts">
import { computed } from 'vue';
import type { ColourMapName } from '../../viewer/colour-maps.ts';
import type { FieldData } from '../field-data.ts';
import SectionView from './section-view.vue';
import { sectionOf } from './sections.ts';

const { field } = defineProps<{ field: FieldData; colourMap: ColourMapName }>();
const section = computed(() => sectionOf(field));
</script>

<template>
  <SectionView :section="section" :levels="field.levels" :colour-map="colourMap" />
</template>
