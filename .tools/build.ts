// Builds the parts named as arguments, or all of them, into out/.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { bundle } from './bundle.ts';
import { NOTICES_FILE, thirdPartyNotices } from './notices.ts';
import { root } from './run.js';
import { buildAndStamp, BUNDLES, PARTS, type Part } from './stamps.js';

/** Waits for every task, so that one failure hides no other. */
async function finishAll(tasks: Promise<unknown>[]): Promise<void> {
  const messages = (await Promise.allSettled(tasks))
    .filter((outcome) => outcome.status === 'rejected')
    .map(({ reason }) => (reason instanceof Error ? reason.message : String(reason)));
  if (messages.length > 0) throw new Error(messages.join('\n'));
}

const builders: Record<Part, () => Promise<unknown>> = {
  bundles: () => finishAll(Object.entries(BUNDLES).map(([name, source]) => bundle(name, source))),
  async renderer() {
    // Under a test runner NODE_ENV is "test", and Vite would build Vue for development.
    process.env.NODE_ENV = 'production';
    const { build } = await import('vite');
    await build({ logLevel: 'warn' });
    await writeFile(join(root, 'out/renderer', NOTICES_FILE), thirdPartyNotices());
  },
};

const named = PARTS.filter((part) => process.argv.includes(part));
try {
  const parts = named.length > 0 ? named : PARTS;
  await finishAll(parts.map((part) => buildAndStamp(part, builders[part])));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
