<script setup lang="ts">
import { Settings2 } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed, useId } from 'vue';
import { mapParameters } from '#shared/estimation/map/settings.ts';
import ChoiceField from '../controls/choice-field.vue';
import NumberField from '../controls/number-field.vue';
import PopoverButton from '../viewer/popover-button.vue';
import { LAG_CHOICES, MAP_COLOURS, type MapChoices } from './map-choices.ts';
import { useMap } from './map-store.ts';

const { choices } = defineProps<{ choices: MapChoices }>();

const store = useMap();
const helpId = useId();
const LAGS = LAG_CHOICES.map((lags) => ({ value: lags.join(), label: `${lags.join(', ')} px` }));

const lags = computed({
  get: () => choices.lags.join(),
  set: (text) => store.change({ lags: text.split(',').map(Number) }),
});

/** An end that passes the other takes it along. */
function setEnd(end: 'low' | 'high', value: number): void {
  const { low, high } = store.levels;
  const width = high - low;
  const levels =
    end === 'low'
      ? { low: value, high: value < high ? high : value + width }
      : { low: value > low ? low : value - width, high: value };
  if (levels.low < levels.high) store.change({ levels });
}

const short = (value: number): number => Number(value.toPrecision(6));
</script>

<template>
  <PopoverButton label="Options" :icon="Settings2" placement="top-end">
    <div class="field">
      <ChoiceField v-model="lags" label="Map lags" :choices="LAGS" :described-by="helpId" />
      <p :id="helpId" class="help">{{ mapParameters.lags.help }}</p>
    </div>
    <ChoiceField
      :model-value="choices.colourMap"
      label="Map colours"
      :choices="MAP_COLOURS"
      @update:model-value="store.change({ colourMap: $event })"
    />
    <div class="row">
      <NumberField
        label="From H"
        :value="short(store.levels.low)"
        :step="0.05"
        @change="setEnd('low', $event)"
      />
      <NumberField
        label="To H"
        :value="short(store.levels.high)"
        :step="0.05"
        @change="setEnd('high', $event)"
      />
    </div>
    <div class="row">
      <NButton class="half" size="small" @click="store.change({ levels: { low: 0, high: 1 } })">
        0 to 1
      </NButton>
      <NButton class="half" size="small" @click="store.change({ levels: null })">
        Fit to the map
      </NButton>
    </div>
    <p class="help">Values beyond the range take the colour of its end. They are not changed.</p>
  </PopoverButton>
</template>

<style scoped>
.half {
  flex: 1 1 0;
}
</style>
