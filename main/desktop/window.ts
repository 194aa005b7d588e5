import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, screen, type WebContents } from 'electron';
import { fitBounds, readPlacement, writePlacement } from './placement.ts';

const SMALLEST = { width: 960, height: 600 };

/** Seen before the page paints, and at the edges while the window grows. */
const background = (): string => (nativeTheme.shouldUseDarkColors ? '#12151a' : '#f4f6f8');

function confine(page: WebContents): void {
  page.on('will-frame-navigate', (event) => event.preventDefault());
  page.setWindowOpenHandler(() => ({ action: 'deny' }));
  page.session.setPermissionRequestHandler((_page, _permission, answer) => answer(false));
  page.session.setPermissionCheckHandler(() => false);
  // The spell checker would fetch its dictionaries from the internet.
  page.session.setSpellCheckerEnabled(false);
}

/** An empty window, where the last one was. It shows itself once its page has painted. */
export function createWindow(): BrowserWindow {
  const placementFile = join(app.getPath('userData'), 'placement.json');
  const saved = readPlacement(placementFile);
  const areas = screen.getAllDisplays().map(({ workArea }) => workArea);
  const bounds = fitBounds(saved?.bounds, screen.getPrimaryDisplay().workArea, areas);

  const window = new BrowserWindow({
    ...bounds,
    minWidth: Math.min(SMALLEST.width, bounds.width),
    minHeight: Math.min(SMALLEST.height, bounds.height),
    title: app.name,
    icon: join(app.getAppPath(), 'resources', 'icon.png'),
    backgroundColor: background(),
    show: false,
    webPreferences: {
      preload: join(app.getAppPath(), 'out', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  confine(window.webContents);

  const reveal = (): void => {
    window.off('ready-to-show', reveal);
    window.webContents.off('did-finish-load', reveal);
    if (saved?.maximised) window.maximize();
    window.show();
  };
  // Under Wayland a hidden window may never paint, and so never be ready to show.
  window.on('ready-to-show', reveal);
  window.webContents.on('did-finish-load', reveal);

  const repaint = (): void => window.setBackgroundColor(background());
  nativeTheme.on('updated', repaint);
  window.on('closed', () => nativeTheme.off('updated', repaint));
  window.on('close', () => {
    const placement = { bounds: window.getNormalBounds(), maximised: window.isMaximized() };
    writePlacement(placementFile, placement);
  });
  return window;
}

export function raise(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}
