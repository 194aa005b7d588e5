import { until, useEventListener, whenever } from '@vueuse/core';
import { onUnmounted } from 'vue';
import type { AppEvent } from '#shared/contract/events.ts';
import { connected, host } from '../host/connection.ts';
import { offer } from '../host/host.ts';
import { useImports } from '../stores/imports.ts';
import { useJobs } from '../stores/jobs.ts';
import { useLibrary } from '../stores/library.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useNotices } from '../stores/notices.ts';
import { useRegions } from '../stores/regions.ts';
import { useTrash } from '../stores/trash.ts';
import { runCommand } from './commands.ts';
import { browserCommand, plainCommand } from './key-bindings.ts';
import { isDialogOpen, isPlainKey, isTextField } from './keyboard.ts';

async function receive(event: AppEvent): Promise<void> {
  if (event.type === 'jobs') {
    useJobs().jobs = event.jobs;
    return;
  }
  // Files that came with the launch belong in the project that is about to be reopened.
  await until(() => useNavigation().restored).toBe(true);
  if (event.type === 'command') runCommand(event.command);
  else await useImports().add(event.files.map(offer));
}

function press(event: KeyboardEvent): void {
  if (isDialogOpen()) return;
  const inBrowser = host.kind === 'browser' && !event.repeat;
  const command = isPlainKey(event)
    ? plainCommand(event)
    : inBrowser && browserCommand(event, isTextField(event.target));
  if (!command) return;
  event.preventDefault();
  runCommand(command);
}

/** Connects the window to its host's events, to the keyboard, and to its own closing. */
export function useHostEvents(): void {
  const { report } = useNotices();
  const regions = useRegions();
  onUnmounted(host.subscribe((event) => void receive(event).catch(report)));
  useEventListener('keydown', press);
  // The command line may have added runs while the user was elsewhere.
  useEventListener('focus', () => useLibrary().listProjects().catch(report));
  whenever(connected, () => Promise.all([useTrash().refresh(), useJobs().list()]));
  useEventListener(['beforeunload', 'pagehide'], () => regions.leave());
  useEventListener(document, 'visibilitychange', () => document.hidden && regions.leave());
}
