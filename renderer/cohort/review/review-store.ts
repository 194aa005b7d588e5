import pLimit from 'p-limit';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { placeTemplate } from '#shared/cohort/template.ts';
import type { Shape } from '#shared/regions/shape.ts';
import { call } from '../../host/connection.ts';
import { steady, useLatestAnswer } from '../../stores/latest-answer.ts';
import { useLibrary } from '../../stores/library.ts';
import { useNotices } from '../../stores/notices.ts';
import { useCohort } from '../cohort-store.ts';
import { templateFrom } from '../protocol/defaults.ts';
import { useProtocol } from '../protocol/protocol-store.ts';
import { useTable } from '../table/table-store.ts';

/** A region that has lain still for this long is stored and measured. */
const REST_MS = 350;

/** The row under review and its region, or the template while that is being drawn. */
export const useReview = defineStore('cohort-review', () => {
  const library = useLibrary();
  const cohort = useCohort();
  const table = useTable();
  const protocol = useProtocol();
  const { report } = useNotices();
  // In turn, so that a region is never read while a change to it is on its way.
  const inTurn = pLimit(1);
  const moved = shallowRef<{ rowId: number; shape: Shape } | null>(null);
  const unsaved = shallowRef<typeof moved.value>(null);
  const saving = ref(0);
  const wantsTemplate = ref(false);
  let timer: ReturnType<typeof setTimeout> | undefined;

  const row = computed(() => cohort.rows.find(({ id }) => id === table.currentId) ?? table.current);
  const image = computed(() => library.images.find(({ id }) => id === row.value?.imageId));
  const open = computed(() => cohort.view === 'Review');
  const template = computed(() =>
    protocol.draft.region.kind === 'template' ? protocol.draft.region : null,
  );
  const drawingTemplate = computed(() => open.value && wantsTemplate.value && !!template.value);

  const question = steady(() =>
    open.value && row.value?.imageId && !drawingTemplate.value
      ? { rowId: row.value.id, protocol: protocol.draft, adjusted: row.value.adjusted }
      : null,
  );
  const { answer, current, askAgain } = useLatestAnswer(question, ({ rowId, protocol }) =>
    inTurn(() => call('cohort.shape', { rowId, protocol })),
  );
  const outcome = computed(() =>
    answer.value?.question.rowId === row.value?.id ? answer.value?.outcome : undefined,
  );

  const shape = computed((): Shape | null => {
    if (drawingTemplate.value && template.value && image.value)
      return placeTemplate(template.value, image.value.header);
    if (moved.value?.rowId === row.value?.id) return moved.value?.shape ?? null;
    return outcome.value?.ok ? outcome.value.value : null;
  });

  async function adjust(rowId: number, to: Shape | null): Promise<void> {
    saving.value++;
    try {
      await inTurn(() => call('cohort.adjust', { rowId, shape: to }));
    } catch (error) {
      // An edit that was not stored must not stay on show as if it had been.
      moved.value = null;
      report(error);
    }
    await cohort.refreshAll().catch(report);
    saving.value--;
  }

  async function save(): Promise<void> {
    clearTimeout(timer);
    const edit = unsaved.value;
    unsaved.value = null;
    if (edit) await adjust(edit.rowId, edit.shape);
  }

  /** A shape that is `held` by the pointer waits for `save`. */
  function edit(to: Shape, held = false): void {
    if (!row.value || !image.value) return;
    const { width, height } = image.value.header;
    if (drawingTemplate.value && template.value)
      return protocol.edit({ region: { ...template.value, shape: to, width, height } });
    unsaved.value = moved.value = { rowId: row.value.id, shape: to };
    clearTimeout(timer);
    if (!held) timer = setTimeout(save, REST_MS);
  }

  const canReset = computed(
    () => !drawingTemplate.value && (row.value?.adjusted === true || moved.value !== null),
  );

  async function reset(): Promise<void> {
    if (!row.value || !canReset.value) return;
    unsaved.value = moved.value = null;
    await Promise.all([adjust(row.value.id, null), askAgain()]);
  }

  function drawTemplate(): void {
    [cohort.view, wantsTemplate.value] = ['Review', true];
  }

  /** Makes the template from a region that was drawn on this row's image, or from the first row that has an image. */
  async function takeTemplate(): Promise<void> {
    if (!image.value) {
      table.showAll();
      table.point(cohort.rows.find(({ imageId }) => imageId !== null)?.id ?? null);
    }
    const [rowId, header] = [row.value?.id, image.value?.header];
    if (!rowId || !header) return;
    await save();
    const given = { ...protocol.draft, region: { kind: 'given' as const } };
    const own = await call('cohort.shape', { rowId, protocol: given });
    const kept = template.value && placeTemplate(template.value, header);
    const placing = template.value && { placing: template.value.placing };
    protocol.edit({ region: { ...templateFrom(own ?? kept, header), ...placing } });
    drawTemplate();
  }

  async function finish(): Promise<void> {
    [moved.value, wantsTemplate.value] = [null, false];
    await save();
  }

  watch(
    () => row.value?.id,
    () => ((moved.value = null), save()),
  );
  watch(open, (now) => now || finish());

  return {
    row,
    image,
    shape,
    drawingTemplate,
    canReset,
    failure: computed(() => (outcome.value?.ok === false ? outcome.value.error : null)),
    finding: computed(() => question.value !== null && !current.value),
    measuring: computed(() => unsaved.value !== null || saving.value > 0),
    edit,
    save,
    reset,
    drawTemplate,
    takeTemplate,
    finish,
  };
});
