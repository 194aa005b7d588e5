import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { protocol } from 'electron';
import { CONTENT_SECURITY_POLICY } from '#shared/contract/bridge.ts';

const SCHEME = 'hurst';
const HOST = 'studio';
export const PAGE_URL = `${SCHEME}://${HOST}/`;

const MEDIA_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.wasm': 'application/wasm',
};

/** Node gives a custom scheme's URLs a null origin, so the parts are compared instead. */
export function isAppUrl(address: string): boolean {
  const url = URL.parse(address);
  return url?.protocol === `${SCHEME}:` && url.host === HOST;
}

/** Electron accepts this only before it is ready. */
export function registerScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, codeCache: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);
}

async function respond(address: string, folder: string): Promise<Response> {
  const path = decodeURIComponent(new URL(address).pathname);
  const file = join(folder, path === '/' ? 'index.html' : path);
  if (!isAppUrl(address) || !file.startsWith(join(folder, sep))) throw new Error('Outside the app');
  return new Response(await readFile(file), {
    headers: {
      'Content-Type': MEDIA_TYPES[extname(file)] ?? 'application/octet-stream',
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'X-Content-Type-Options': 'nosniff',
    },
  });
}

/** Serves the files in `folder` at PAGE_URL, and nothing else. */
export function servePage(folder: string): void {
  protocol.handle(SCHEME, ({ url }) =>
    respond(url, folder).catch(() => new Response('Not found', { status: 404 })),
  );
}
