import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { CONTENT_SECURITY_POLICY } from '#shared/contract/bridge.ts';
import { SCREEN, startDesktop } from './start-desktop.ts';

test('the page is sandboxed, and gets no navigation, windows or permissions', async () => {
  const { window } = await startDesktop();
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  const { contents } = window;
  const navigation = new Event('navigate', { cancelable: true });
  contents.emit('will-frame-navigate', navigation);
  expect(navigation.defaultPrevented).toBe(true);
  expect(contents.setWindowOpenHandler.mock.lastCall[0]()).toEqual({ action: 'deny' });
  expect(contents.session.setPermissionCheckHandler.mock.lastCall[0]()).toBe(false);
  const answer = vi.fn();
  contents.session.setPermissionRequestHandler.mock.lastCall[0](contents, 'media', answer);
  expect(answer).toHaveBeenCalledWith(false);
});

test('the scheme serves the page under its policy, and no file outside it', async () => {
  const { seen, page } = await startDesktop();
  expect(seen.privileged[0].privileges).toMatchObject({ standard: true, secure: true });
  const get = (path) => seen.schemes.get('hurst:')(new Request(new URL(path, page.frame.url)));
  const index = await get('/');
  expect(index.headers.get('content-security-policy')).toBe(CONTENT_SECURITY_POLICY);
  const script = /<script[^>]+src="([^"]+)"/.exec(await index.text())[1];
  expect((await get(script)).headers.get('content-type')).toContain('text/javascript');
  for (const path of ['/..%2Fcli.cjs', '/..%5Ccli.cjs', '/%', '/assets', '//other/index.html']) {
    expect((await get(path)).status, path).toBe(404);
  }
});

test('the window comes back where it was left', async () => {
  const first = await startDesktop();
  expect(first.window.bounds).toEqual({ x: 280, y: 125, width: 1360, height: 860 });
  const left = { bounds: { x: 2000, y: 90, width: 1100, height: 700 }, maximised: true };
  Object.assign(first.window, left);
  await first.quit();

  const { window } = await startDesktop({
    home: first.home,
    displays: [SCREEN, { ...SCREEN, x: 1920 }],
  });
  expect({ bounds: window.bounds, maximised: window.maximised }).toEqual(left);
  expect(window.show).toHaveBeenCalledOnce();
});

test('a damaged record of its place is ignored', async () => {
  const first = await startDesktop();
  await first.quit();
  writeFileSync(join(first.app.getPath('userData'), 'placement.json'), '{"bounds":');
  const second = await startDesktop({ home: first.home });
  expect(second.window.bounds).toEqual(first.window.bounds);
});

test("the background follows the system's theme", async () => {
  const { window, nativeTheme } = await startDesktop({ dark: true });
  expect(window.options.backgroundColor).toMatch(/^#[01]/);
  nativeTheme.shouldUseDarkColors = false;
  nativeTheme.emit('updated');
  expect(window.setBackgroundColor).toHaveBeenCalledWith(expect.stringMatching(/^#[ef]/));
});
