import { readFileSync } from 'node:fs';
import { decode, encode } from '@msgpack/msgpack';
import { expect } from 'vitest';
import { HTTP_ROUTES } from '#shared/contract/bridge.ts';
import {
  button,
  enter,
  expectCount,
  expectShown,
  field,
  readAnswer,
  runRows,
  tree,
} from './actions.ts';
import { eventually, test } from './driver.ts';
import { UNDER_ELECTRON } from './hosts.ts';
import { writeTexture } from './made-images.ts';

/** Clones its input as Electron does, and so refuses a Vue proxy as Electron would. */
function installBridge() {
  globalThis.hurstDesktop = {
    call: (name, input) => globalThis.forward(name, structuredClone(input)),
    subscribe: (listener) => ((globalThis.emit = listener), () => {}),
  };
}

/** Reloads the page with a stand-in for the preload, whose tickets are paths. */
async function useBridge(page) {
  const address = new URL(page.url());
  await page.exposeFunction('forward', async (name, input) => {
    if (input.file) input.file = { name: input.file.name, bytes: readFileSync(input.file.ticket) };
    const request = { method: 'POST', headers: { Origin: address.origin }, body: encode(input) };
    try {
      const response = await fetch(new URL(HTTP_ROUTES.call + name, address), request);
      return decode(new Uint8Array(await response.arrayBuffer()));
    } catch {
      return { ok: false, error: { code: 'disconnected', message: 'The test has ended.' } };
    }
  });
  await page.addInitScript(installBridge);
  await page.reload();
  return (event) => page.evaluate((sent) => globalThis.emit(sent), event);
}

test.skipIf(UNDER_ELECTRON)(
  'the page follows the events of a desktop bridge',
  async ({ studio }) => {
    const { page } = studio;
    const emit = await useBridge(page);
    const command = (name) => emit({ type: 'command', command: name });

    const { path } = writeTexture(studio.path('opened.png'));
    await emit({ type: 'open-files', files: [{ name: 'opened.png', ticket: path }] });
    await button(page, 'Use the whole image').click();
    await enter(page, 'Lags', '1, 2');
    expect(await readAnswer(page)).toContain('scales 1 to 2.8 px');

    await button(tree(page), 'opened.png').press('Delete');
    await expectShown(button(page, 'Undo'));
    await command('show-experiments');
    await field(page, 'Search the runs').pressSequentially('x');
    await command('undo');
    await eventually(() => field(page, 'Search the runs').inputValue()).toBe('');
    await expectCount(button(tree(page), 'opened.png'), 0);
    await field(page, 'Search the runs').blur();
    await command('undo');
    await expectShown(button(tree(page), 'opened.png'));
    await expectCount(runRows(page), 1);

    await emit({ type: 'jobs', jobs: [{ id: 1, label: 'Measuring opened.png', progress: 0.5 }] });
    await expectShown(button(page, 'Cancel: Measuring opened.png'));
  },
);
