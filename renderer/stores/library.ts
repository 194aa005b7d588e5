import { clamp } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { Image, Project } from '#shared/contract/records.ts';
import { call } from '../host/connection.ts';

const byName = new Intl.Collator('en', { numeric: true }).compare;
const sorted = (images: Image[]): Image[] => images.toSorted((a, b) => byName(a.name, b.name));

/** The projects, the open project's images, and the open image. */
export const useLibrary = defineStore('library', () => {
  const projects = shallowRef<Project[]>([]);
  const images = shallowRef<Image[]>([]);
  const projectId = ref<number | null>(null);
  const imageId = ref<number | null>(null);
  const project = computed(() => projects.value.find(({ id }) => id === projectId.value));
  const image = computed(() => images.value.find(({ id }) => id === imageId.value));

  // Answers can overtake one another, so each is dropped if a later one has been asked for.
  let listing = 0;
  let opening = 0;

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
    const list = found ? sorted(await call('images.list', { projectId: found.id })) : [];
    if (turn !== opening) return;
    if (found && !projects.value.some((other) => other.id === id)) projects.value = all;
    const place = id === projectId.value ? images.value.findIndex((one) => one === image.value) : 0;
    const heir = list.at(clamp(place, 0, list.length - 1));
    projectId.value = found?.id ?? null;
    images.value = list;
    const wanted = wantedImage ?? imageId.value;
    imageId.value = (list.find((other) => other.id === wanted) ?? heir)?.id ?? null;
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
    projectId,
    imageId,
    project,
    image,
    listProjects,
    open,
    refresh,
    addImage,
    createProject,
    renameProject,
  };
});
