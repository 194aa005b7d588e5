<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue';
import { computed, useTemplateRef } from 'vue';
import type { RunSummary } from '#shared/contract/records.ts';
import { DEFAULT_METHOD } from '#shared/estimation/registry.ts';
import { timeText } from '#shared/text/names.ts';
import { counted, decimalsFor, fixed, intervalText } from '#shared/text/numbers.ts';
import { neighboursOf, useFocusHeir } from '../controls/focus-heir.ts';
import { methodTitle } from '../text/facts.ts';
import { deleteRuns } from './run-actions.ts';
import { useRunList } from './run-list-store.ts';

const list = useRunList();
const ids = computed(() => list.runs.map(({ id }) => id));
const tickedHere = computed(() => ids.value.filter((id) => list.ticked.includes(id)).length);

/** One number of decimals for the page, so that the column lines up. */
const decimals = computed(() =>
  Math.max(
    2,
    ...list.runs.map(({ hurst, interval }) =>
      hurst !== null && interval ? decimalsFor(hurst, interval) : 0,
    ),
  ),
);

/** Methods give different H on one region, so any but the default is named. */
function subtitle(run: RunSummary): string {
  if (run.kind === 'simulation') return `Simulation: ${methodTitle(run)}`;
  if (run.kind === 'curved-estimate')
    return [run.regionName, methodTitle(run)].filter(Boolean).join(', ');
  const region = run.regionName ?? 'Whole image';
  return run.method === DEFAULT_METHOD ? region : `${region}, ${methodTitle(run)}`;
}

function step(event: KeyboardEvent, to: 'next' | 'previous'): void {
  const row = (event.currentTarget as HTMLElement)[`${to}ElementSibling`];
  row?.querySelector('button')?.focus();
  row?.querySelector('button')?.click();
}

const body = useTemplateRef('body');
const nameHeirs = useFocusHeir(body, (heir) => heir.click());

function remove(id: number): Promise<void> {
  const names = [...(body.value?.querySelectorAll('button') ?? [])];
  nameHeirs(neighboursOf(names, ids.value.indexOf(id)));
  return deleteRuns([id]);
}
</script>

<template>
  <div class="scroller grow">
    <table aria-label="Runs">
      <thead class="help">
        <tr>
          <th class="tick">
            <input
              type="checkbox"
              aria-label="Tick every run on this page"
              :checked="tickedHere === ids.length"
              :indeterminate="tickedHere > 0 && tickedHere < ids.length"
              @change="list.tick(ids, tickedHere < ids.length)"
            />
          </th>
          <th>Image and region</th>
          <th class="hurst">H</th>
          <th class="interval">95% interval</th>
          <th class="when">Kept</th>
        </tr>
      </thead>
      <tbody ref="body">
        <tr
          v-for="run in list.runs"
          :key="run.id"
          :class="{ open: run.id === list.openId }"
          @click="list.chosenId = run.id"
          @keydown.down.prevent="step($event, 'next')"
          @keydown.up.prevent="step($event, 'previous')"
          @keydown.delete="$event.repeat || remove(run.id)"
        >
          <td class="tick">
            <input
              type="checkbox"
              :aria-label="`Tick run ${run.id}`"
              :tabindex="run.id === list.openId ? 0 : -1"
              :checked="list.ticked.includes(run.id)"
              @click.stop
              @change="list.tick([run.id], !list.ticked.includes(run.id))"
            />
          </td>
          <td>
            <button
              class="plain-button name one-line"
              :title="run.imageName"
              :aria-current="run.id === list.openId"
              :tabindex="run.id === list.openId ? 0 : -1"
            >
              {{ run.imageName }}
            </button>
            <div class="row help below">
              <span class="one-line">{{ subtitle(run) }}</span>
              <span v-for="tag in run.tags" :key="tag" class="badge one-line">{{ tag }}</span>
            </div>
          </td>
          <td class="hurst numeric">
            <div class="row">
              <span v-if="run.kind !== 'simulation' && run.hurst === null" class="muted">None</span>
              <b v-else>{{ run.hurst === null ? '–' : fixed(run.hurst, decimals) }}</b>
              <span
                v-if="run.warnings.length > 0"
                class="warned"
                role="img"
                :aria-label="counted(run.warnings.length, 'warning')"
                :title="run.warnings.map(({ message }) => message).join('\n')"
                ><TriangleAlert :size="14"
              /></span>
            </div>
          </td>
          <td class="muted numeric">
            {{ run.interval ? intervalText(run.interval, decimals) : '' }}
          </td>
          <td class="when help">
            <div class="one-line">Run {{ run.id }}, {{ run.projectName }}</div>
            {{ timeText(run.createdAt) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroller {
  container-type: inline-size;
  overflow: auto;
}
table {
  table-layout: fixed;
}
th {
  position: sticky;
  top: 0;
  background: var(--panel);
  box-shadow: inset 0 -1px var(--line);
}
th,
td {
  padding: 6px 8px;
}
td {
  border-bottom: 1px solid var(--line);
  cursor: default;
}
tbody tr:hover {
  background: var(--page);
}
tbody tr.open {
  background: var(--tint);
}
.tick {
  width: 36px;
  padding: 0 0 0 10px;
}
.hurst {
  width: 84px;
}
.interval {
  width: 124px;
}
.when {
  width: 170px;
}
@container (width < 560px) {
  .when {
    display: none;
  }
}
.name {
  display: block;
  max-width: 100%;
  outline-offset: 1px;
  font-weight: 500;
  scroll-margin: 40px;
}
.below {
  gap: 6px;
  overflow: hidden;
}
.badge {
  max-width: 96px;
  padding-block: 0;
  box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--accent) 25%, transparent);
}
b {
  font-weight: 600;
}
.warned {
  display: flex;
  color: var(--warning);
}
</style>
