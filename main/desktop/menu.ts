import { app, Menu, shell, type MenuItemConstructorOptions as Item } from 'electron';
import type { Command } from '#shared/contract/events.ts';
import { dataFolder } from '../installation.ts';

const LINE: Item = { type: 'separator' };
const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

export function installMenu(send: (command: Command) => void): void {
  const mac = process.platform === 'darwin';
  const item = (label: string, command: Command, keys?: string): Item => ({
    label,
    ...(keys && { accelerator: `CmdOrCtrl+${keys}` }),
    click: () => send(command),
  });
  const about = item('About Hurst Studio', 'about');

  const application = [
    about,
    LINE,
    ...roles('services'),
    LINE,
    ...roles('hide', 'hideOthers', 'unhide'),
    LINE,
    ...roles('quit'),
  ];
  const file = [
    item('New Project', 'new-project', 'N'),
    item('Open Sample Project', 'open-sample'),
    LINE,
    item('Add Images…', 'import-files', 'O'),
    item('Add Folder…', 'import-folder', 'Shift+O'),
    item('Import Mask…', 'import-mask'),
    LINE,
    item('Import Project…', 'import-project'),
    item('Export Project…', 'export-project'),
    LINE,
    { label: 'Show Data Folder', click: () => void shell.openPath(dataFolder()) },
    LINE,
    ...roles(mac ? 'close' : 'quit'),
  ];
  const edit = [
    // Only the page knows whether to undo typing or a deletion.
    item('Undo', 'undo', 'Z'),
    ...roles('redo'),
    LINE,
    ...roles('cut', 'copy', 'paste', 'selectAll'),
  ];
  const view = [
    item('Start', 'show-start', '1'),
    item('Analyse', 'show-analyse', '2'),
    item('Simulate', 'show-simulate', '3'),
    item('Study', 'show-study', '4'),
    item('Experiments', 'show-experiments', '5'),
    item('Spheres and Trees', 'show-spaces', '6'),
    item('Cohort', 'show-cohort', '7'),
    LINE,
    item('Zoom In', 'zoom-in', '='),
    item('Zoom Out', 'zoom-out', '-'),
    item('Zoom to Fit', 'zoom-fit', '0'),
    LINE,
    ...roles('togglefullscreen'),
    ...(app.isPackaged ? [] : roles('toggleDevTools')),
  ];
  const help = [item('Keyboard Shortcuts', 'shortcuts'), ...(mac ? [] : [LINE, about])];

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(mac ? [{ label: app.name, submenu: application }] : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&View', submenu: view },
      { role: 'windowMenu' },
      { role: 'help', submenu: help },
    ]),
  );
}
