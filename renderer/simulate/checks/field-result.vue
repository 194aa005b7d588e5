<script setup lang="ts">
import { NSkeleton } from 'naive-ui';
import type { DrawnField } from '#shared/contract/fields.ts';
import { offerOf } from '#shared/models/catalogue.ts';
import { accuracyText } from '#shared/models/naming.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import { capitalised } from '#shared/text/names.ts';
import { sizeText } from '#shared/text/numbers.ts';
import FactList from '../../controls/fact-list.vue';
import PanelSection from '../../controls/panel-section.vue';
import MeasureField from '../../curved/measure-field.vue';
import { fieldFacts } from './field-facts.ts';
import SeriesSpectrum from './series-spectrum.vue';
import TopothesyPlot from './topothesy-plot.vue';
import VariogramChart from './variogram-chart.vue';

defineProps<{ drawn: Omit<DrawnField, 'field'> | null; current: boolean; failed: boolean }>();
</script>

<template>
  <section aria-label="Result" :aria-busy="!current && !failed">
    <p v-if="failed" class="summary muted">
      The accuracy and the variogram appear here once a field is drawn.
    </p>
    <div v-else-if="drawn" :class="{ outdated: !current }">
      <div class="summary stack">
        <p role="status" data-testid="answer">
          <strong class="numeric" :class="{ long: !drawn.result.exact }">{{
            `${capitalised(accuracyText(drawn.result))} `
          }}</strong>
          {{ offerOf(drawn.simulation).methods[drawn.result.method].title }},
          <span class="muted">{{ sizeText(drawn.result.shape.toReversed()) }} points</span>
        </p>
        <FactList :facts="fieldFacts(drawn)" />
        <p v-for="note in drawn.notes" :key="note" class="note">{{ note }}</p>
      </div>
      <PanelSection v-if="drawn.check.spectrum" title="Spectrum">
        <SeriesSpectrum :spectrum="drawn.check.spectrum" />
      </PanelSection>
      <PanelSection :title="drawn.check.stability ? 'Squared scale of increments' : 'Variogram'">
        <VariogramChart :drawn="drawn" />
      </PanelSection>
      <MeasureField
        v-if="isCurved(drawn.simulation.space)"
        class="measured"
        :simulation="drawn.simulation"
      />
      <PanelSection v-if="drawn.check.topothesy" title="Topothesy">
        <TopothesyPlot :topothesy="drawn.check.topothesy" />
      </PanelSection>
    </div>
    <div v-else class="summary stack">
      <NSkeleton :animated="false" :sharp="false" height="34px" width="45%" />
      <NSkeleton :animated="false" :sharp="false" height="14px" width="85%" />
      <NSkeleton :animated="false" :sharp="false" height="252px" />
    </div>
  </section>
</template>

<style scoped>
.summary {
  gap: 6px;
  padding: 8px 16px 12px;
}
strong {
  display: block;
  font-size: 26px;
  font-weight: 600;
  letter-spacing: -0.02em;
  line-height: 34px;
}
.long {
  padding: 4px 0;
  font-size: 21px;
  line-height: 26px;
}
.measured {
  padding: 10px 16px 14px;
  border-top: 1px solid var(--line);
}
.note {
  padding: 6px 10px;
  border-radius: 6px;
  background: var(--tint);
  font-size: 12px;
  overflow-wrap: anywhere;
}
.outdated {
  opacity: 0.5;
  transition: opacity 0.1s 0.05s;
}
</style>
