import { clamp } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { Image, Project } from '#shared/contract/records.ts';
import { byName } from '#shared/text/name-order.ts';
import { call } from '../host/connection.ts';
import { painted, SCREENFUL } from './first-screenful.ts';
import { useNotices } from './notices.ts';

const sorted = (images: Image[]): Image[] => images.toSorted((a, b) => byName(a.name, b.name));

/** The projects, the open project's images, and the open image. */
export const useLibrary = defineStore('library', () => {
  const projects = shallowRef<Project[]>([]);
  const images = shallowRef<Image[]>([]);
  /** How many more images follow these, for a moment after a large project has been opened. */
  const unlisted = ref(0);
  const projectId = ref<number | null>(null);
  const imageId = ref<number | null>(null);
  const project = computed(() => projects.value.find(({ id }) => id === projectId.value));
  const image = computed(() => images.value.find(({ id }) => id === imageId.value));

  // Answers can overtake one another, so each is dropped if a later one has been asked for.
  let listing = 0;
  let opening = 0;
  let rest: Promise<void> | undefined;

  async function listProjects(): Promise<Project[]> {
    const turn = ++listing;
    const list = await call('projects.list', {});
    if (turn === listing) projects.value = list;
    return list;
  }

  /** Shows the wanted image, or else the one that is open, or else its neighbour or the first. */
  async function open(id: number | null, wantedImage: number | null = null): Promise<void> {
    const turn = ++opening;
    const all = await listProjects();
    const found = all.find((other) => other.id === id);
    const count = found?.imageCount ?? 0;
    const opensAtTop = id !== projectId.value && wantedImage === null;
    const limit = opensAtTop && count > SCREENFUL ? SCREENFUL : undefined;
    const list = found ? sorted(await call('images.list', { projectId: found.id, limit })) : [];
    if (turn !== opening) return;
    if (found && !projects.value.some((other) => other.id === id)) projects.value = all;
    const place = id === projectId.value ? images.value.findIndex((one) => one === image.value) : 0;
    const heir = list.at(clamp(place, 0, list.length - 1));
    projectId.value = found?.id ?? null;
    [images.value, unlisted.value] = [list, limit ? count - list.length : 0];
    const wanted = wantedImage ?? imageId.value;
    imageId.value = (list.find((other) => other.id === wanted) ?? heir)?.id ?? null;
    rest = undefined;
    listAll().catch(useNotices().report);
  }

  /** The images on show stay the same objects, so nothing is drawn or measured twice. */
  async function listRest(id: number): Promise<void> {
    await painted();
    const list = await call('images.list', { projectId: id });
    if (id !== projectId.value || unlisted.value === 0) return;
    const known = new Map([...list, ...images.value].map((one) => [one.id, one]));
    [images.value, unlisted.value] = [sorted([...known.values()]), 0];
  }

  /** Whatever draws a conclusion from `images` waits for this. After a failure it asks again. */
  async function listAll(): Promise<void> {
    if (projectId.value === null || unlisted.value === 0) return;
    rest ??= listRest(projectId.value);
    await rest.finally(() => (rest = undefined));
  }

  const refresh = (): Promise<void> => open(projectId.value);

  function addImage(added: Image): void {
    if (added.projectId !== projectId.value) return;
    images.value = sorted([...images.value.filter(({ id }) => id !== added.id), added]);
  }

  async function createProject(): Promise<Project> {
    const made = await call('projects.create', {});
    await open(made.id);
    return made;
  }

  async function renameProject(id: number, name: string): Promise<void> {
    await call('projects.rename', { id, name });
    await listProjects();
  }

  return {
    projects,
    images,
    unlisted,
    projectId,
    imageId,
    project,
    image,
    listProjects,
    open,
    listAll,
    refresh,
    addImage,
    createProject,
    renameProject,
  };
});
