<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, onMounted, useTemplateRef } from 'vue';
import type { Comparison } from '#shared/cohort/comparison.ts';
import { counted } from '#shared/text/numbers.ts';
import ChoiceField from '../../controls/choice-field.vue';
import WarningList from '../../results/warning-list.vue';
import { useCohort } from '../cohort-store.ts';
import { useProtocol } from '../protocol/protocol-store.ts';
import { useComparison } from './comparison-store.ts';
import { QUANTITIES } from './comparison-text.ts';
import ContrastAnswer from './contrast-answer.vue';
import GroupTable from './group-table.vue';

const { result } = defineProps<{ result: Comparison }>();

const cohort = useCohort();
const protocol = useProtocol();
const comparison = useComparison();

const panel = useTemplateRef('panel');

const pair = computed(
  () => comparison.pair ?? result.contrast?.pair ?? result.groups.map(({ name }) => name),
);
const groups = computed(() =>
  result.groups
    .filter(({ name }) => cohort.groups.includes(name))
    .map(({ name }) => ({ value: name, label: name })),
);

/** Choosing the other side's group turns the pair round. */
function choose(side: 0 | 1, name: string): void {
  const other = pair.value[1 - side] === name ? pair.value[side] : pair.value[1 - side];
  comparison.chosenPair = side === 0 ? [name, other] : [other, name];
}

const warnings = computed(() => {
  const stale = {
    code: 'changed',
    message:
      'The protocol has been changed since these rows were measured. Measure again to use it.',
  };
  const all = [
    ...(protocol.changed ? [stale] : []),
    ...result.warnings,
    ...(cohort.cohort?.warnings ?? []),
  ];
  return [...new Map(all.map((warning) => [warning.message, warning])).values()];
});

const basis = computed(() => {
  const { measured, waiting, failed, excluded } = cohort.counts;
  const left = Object.entries({ waiting, failed, excluded }).filter(([, count]) => count > 0);
  const without = left.map(([name, count]) => `${count} ${name}`).join(', ');
  return `From ${counted(measured, 'row')}.${without && ` Left out: ${without}.`}`;
});

onMounted(() => document.activeElement === document.body && panel.value?.focus());
</script>

<template>
  <aside
    ref="panel"
    tabindex="-1"
    class="side-panel"
    aria-label="Comparison"
    :aria-busy="!comparison.current"
  >
    <div class="stack summary">
      <ContrastAnswer
        v-if="result.contrast"
        :contrast="result.contrast"
        :quantity="result.quantity"
      />
      <div v-else data-testid="answer">
        <h2>No difference to test</h2>

        <NButton v-if="groups.length < 2" class="way" size="small" @click="cohort.view = 'Table'"
          >Set groups in the table</NButton
        >
      </div>
      <p class="help">{{ basis }}</p>
      <ChoiceField v-model="comparison.quantity" label="Quantity" :choices="QUANTITIES" />
      <div v-if="groups.length > 1" class="row">
        <ChoiceField
          class="grow"
          label="Compare"
          :choices="groups"
          :model-value="pair[1]"
          @update:model-value="choose(1, $event)"
        />
        <ChoiceField
          class="grow"
          label="With"
          :choices="groups"
          :model-value="pair[0]"
          @update:model-value="choose(0, $event)"
        />
      </div>
      <WarningList :warnings="warnings" />
    </div>
    <GroupTable v-if="result.groups.length > 0" :groups="result.groups" />
  </aside>
</template>

<style scoped>
.side-panel {
  width: clamp(320px, 25vw, 420px);
  border-right: 1px solid var(--line);
  border-left: 0;
  outline: none;
}
.summary {
  padding: 12px 16px 14px;
}
h2 {
  font-size: 19px;
}
.way {
  margin-top: 8px;
}
</style>
