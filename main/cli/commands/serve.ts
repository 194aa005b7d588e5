import { InvalidArgumentError, type Command } from 'commander';
import { wholeNumber } from '../arguments.ts';
import { print, printNotice } from '../output.ts';

function parsePort(text: string): number {
  if (wholeNumber(text) < 2 ** 16) return Number(text);
  throw new InvalidArgumentError('Give a port from 0 to 65535.');
}

/** Serves until the process is told to stop. Other commands are spared loading the server. */
async function serveUntilStopped(port: number, ready?: (address: string) => void): Promise<void> {
  const { openStudio } = await import('../../services/studio.ts');
  const { serve } = await import('../../browser/server.ts');
  const studio = openStudio();
  try {
    const server = await serve(studio, port);
    const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
    print(`${server.address}\n`);
    printNotice('Hurst Studio is running at that address. Press Ctrl+C to stop it.');
    ready?.(server.address);
    await stopped;
    server.close();
  } finally {
    await studio.close();
  }
}

/** Without a browser there is still the printed address, so a failure here needs no report. */
async function showInBrowser(address: string): Promise<void> {
  const { default: open } = await import('open');
  (await open(address)).on('error', () => undefined);
}

/** Opens the desktop app or, where Electron cannot start, the same app in the browser. */
export async function openApp(): Promise<void> {
  const { openDesktop } = await import('../../launch/open-desktop.ts');
  const outcome = await openDesktop();
  if ('status' in outcome) {
    process.exitCode = outcome.status;
    return;
  }
  printNotice(outcome.reason);
  printNotice('Serving the same app in your browser instead.');
  await serveUntilStopped(0, (address) => void showInBrowser(address).catch(() => undefined));
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the app on this machine, and print its address')
    .option('--port <N>', 'the port (default: any free one)', parsePort)
    .action(({ port = 0 }: { port?: number }) => serveUntilStopped(port));
}
