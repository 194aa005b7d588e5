import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Study } from '#shared/contract/studies.ts';
import type { Plan } from '#shared/study/plan.ts';
import type { Report } from '#shared/study/report.ts';
import { call, host } from '../host/connection.ts';
import { useLibrary } from '../stores/library.ts';
import { useNotices } from '../stores/notices.ts';

export interface OpenStudy {
  study: Study;
  plan: Plan;
  report: Report;
}

const OPEN_KEY = 'open-study';

/** The stored studies, and the one that is open. With none open, the screen shows the form. */
export const useStudies = defineStore('studies', () => {
  const library = useLibrary();
  const notices = useNotices();
  const studies = shallowRef<Study[]>([]);
  const deleted = shallowRef<Study[]>([]);
  const openId = ref<number | null>(null);
  const opened = shallowRef<OpenStudy | null>(null);
  const renaming = ref(false);
  let recalled = false;
  const history = shallowRef<Study[]>([]);
  // Answers can overtake one another, so each is dropped if a later one has been asked for.
  let asking = 0;

  async function refresh(): Promise<void> {
    const turn = ++asking;
    const list = await call('studies.list', {});
    if (turn !== asking) return;
    studies.value = list;
    const listed = list.find(({ id }) => id === openId.value);
    if (!listed) {
      [openId.value, opened.value] = [null, null];
      return;
    }
    const { id } = listed;
    const known = opened.value?.study.id === id ? opened.value : null;
    const plan = known?.plan ?? (await call('studies.plan', { id }));
    const latest =
      known?.study.done === listed.done
        ? { study: listed, report: known.report }
        : await call('studies.report', { id });
    if (turn === asking) opened.value = { ...latest, plan };
  }

  function open(id: number | null): Promise<void> {
    openId.value = id;
    return refresh();
  }

  async function recall(): Promise<void> {
    try {
      const saved = recalled ? openId.value : await call('preferences.get', { key: OPEN_KEY });
      await open(typeof saved === 'number' ? saved : null);
    } finally {
      recalled = true;
    }
  }
  watch(openId, (value) => call('preferences.set', { key: OPEN_KEY, value }).catch(notices.report));

  async function start(name: string, plan: Plan): Promise<void> {
    const { id } = await call('studies.start', { projectId: library.projectId, name, plan });
    await Promise.all([open(id), library.listProjects()]);
  }

  async function listDeleted(): Promise<void> {
    deleted.value = await call('studies.list', { deleted: true });
  }

  async function restore({ id, name }: Study): Promise<void> {
    history.value = history.value.filter((past) => past.id !== id);
    await call('studies.restore', { id });
    await Promise.all([open(id), listDeleted()]);
    notices.show({ text: `Restored study “${name}”` });
  }

  async function remove(study: Study): Promise<void> {
    // A report that is on its way would fail, now that its study is going.
    if (openId.value === study.id) await open(null);
    await call('studies.delete', { id: study.id });
    history.value = [...history.value, study];
    await refresh();
    const action = { label: 'Undo', run: () => restore(study) };
    notices.show({ text: `Deleted study “${study.name}”`, action });
  }

  async function empty(): Promise<void> {
    await call('studies.empty', {});
    [history.value, deleted.value] = [[], []];
  }

  async function save(id: number, format: 'csv' | 'json'): Promise<void> {
    const { name, bytes } = await call('studies.export', { id, format });
    await host.save(name, bytes);
  }

  return {
    studies,
    deleted,
    openId,
    opened,
    renaming,
    canUndo: computed(() => history.value.length > 0),
    refresh,
    open,
    recall,
    start,
    stop: (id: number) => call('studies.stop', { id }).then(refresh),
    resume: (id: number, repeats?: number) => call('studies.resume', { id, repeats }).then(refresh),
    rename: (id: number, name: string) => call('studies.rename', { id, name }).then(refresh),
    remove,
    restore,
    undo: () => restore(history.value[history.value.length - 1]),
    listDeleted,
    empty,
    save,
  };
});
