import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test as base } from 'vitest';
import { closeBrowser, HURST, startHost } from './hosts.ts';

/** Generous, because it is only ever used up by a test that fails. */
const PATIENCE_MS = 30_000;

/** Reads until the assertion that follows holds. */
export const eventually = (read, interval = 50) =>
  expect.poll(read, { timeout: PATIENCE_MS, interval });

function reportViolations() {
  globalThis.addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI }) =>
    console.error(`Security policy violated: ${violatedDirective} ${blockedURI}`),
  );
}

/** The app, with a data folder of its own and a folder for the test's files. */
class Studio {
  folder = mkdtempSync(join(tmpdir(), 'hurst-e2e-'));
  home = join(this.folder, 'home');
  problems = [];

  path = (name) => join(this.folder, name);

  async start() {
    this.host = await startHost(this.home, async (page) => {
      page.setDefaultTimeout(PATIENCE_MS);
      page.on('pageerror', (error) => this.problems.push(error.message));
      page.on('console', (message) => {
        // Requests fail whenever a test stops the server.
        if (message.type() === 'error' && !message.text().includes('net::ERR_'))
          this.problems.push(message.text());
      });
      await page.addInitScript(reportViolations);
    });
    this.page = this.host.page;
    await this.page.getByRole('main').waitFor();
  }

  async quit() {
    await this.host?.quit();
    this.host = undefined;
  }

  /** Runs the command line on the same data, and returns its lines of JSON. */
  async hurst(...args) {
    const env = { ...process.env, HURST_STUDIO_HOME: this.home };
    const { stdout } = await promisify(execFile)(process.execPath, [HURST, ...args, '--json'], {
      env,
    });
    return stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  }

  /** Drops real files and folders, as a file manager would. */
  async drop(...files) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await session.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
    }
    await session.detach();
  }
}

export const test = base.extend({
  studio: async ({ task }, use) => {
    const studio = new Studio();
    try {
      await studio.start();
      await use(studio);
      if (task.result?.state === 'fail')
        await studio.page
          .screenshot({ path: `test-results/${task.name.replace(/\W+/g, '-')}.png` })
          .catch(() => {});
    } finally {
      await studio.quit();
      rmSync(studio.folder, { recursive: true, force: true, maxRetries: 5 });
    }
    expect(studio.problems).toEqual([]);
  },
});

afterAll(closeBrowser);
