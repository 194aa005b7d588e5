import type { Command } from '#shared/contract/events.ts';
import { zoomField } from '../simulate/views/zoom-requests.ts';
import { useArchives } from '../stores/archives.ts';
import { useImports } from '../stores/imports.ts';
import { useNavigation } from '../stores/navigation.ts';
import { useNotices } from '../stores/notices.ts';
import { useRegions } from '../stores/regions.ts';
import { useTrash } from '../stores/trash.ts';
import { useStudies } from '../study/studies-store.ts';
import { useViewport, ZOOM_STEP } from '../viewer/viewport-store.ts';
import { isTextField } from './keyboard.ts';

function undo(): unknown {
  // The native menu takes the key from the field, and nothing else reaches the field's history.
  if (isTextField(document.activeElement)) return document.execCommand('undo');
  const studies = useStudies();
  return useNavigation().screen === 'study' && studies.canUndo ? studies.undo() : useTrash().undo();
}

function importMask(): Promise<void> {
  useNavigation().screen = 'analyse';
  return useRegions().importMask();
}

function zoom(by: number | 'fit'): void {
  if (useNavigation().screen === 'simulate') zoomField(by);
  else if (by === 'fit') useViewport().fit();
  else useViewport().zoom(by);
}

const COMMANDS: Record<Command, () => unknown> = {
  'new-project': () => useNavigation().newProject(),
  'import-files': () => useImports().choose('images'),
  'import-folder': () => useImports().choose('folder'),
  'import-mask': importMask,
  'open-sample': () => useNavigation().openSample(),
  undo,
  'show-start': () => (useNavigation().screen = 'start'),
  'show-analyse': () => (useNavigation().screen = 'analyse'),
  'show-simulate': () => (useNavigation().screen = 'simulate'),
  'show-study': () => (useNavigation().screen = 'study'),
  'show-experiments': () => (useNavigation().screen = 'experiments'),
  'show-spaces': () => (useNavigation().screen = 'spaces'),
  'show-cohort': () => (useNavigation().screen = 'cohort'),
  'import-project': () => useArchives().choose(),
  'export-project': () => useArchives().save(),
  'zoom-in': () => zoom(ZOOM_STEP),
  'zoom-out': () => zoom(1 / ZOOM_STEP),
  'zoom-fit': () => zoom('fit'),
  shortcuts: () => (useNavigation().dialog = 'shortcuts'),
  about: () => (useNavigation().dialog = 'about'),
};

/** The native menu, the keys and the buttons all come through here. */
export function runCommand(command: Command): void {
  Promise.resolve(COMMANDS[command]()).catch(useNotices().report);
}
