import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { CONTENT_SECURITY_POLICY, HTTP_ROUTES } from '#shared/contract/bridge.ts';
import { HurstError } from '#shared/errors.ts';
import { causeOf } from '../files/system-errors.ts';
import { rendererFolder } from '../installation.ts';
import type { Studio } from '../services/studio.ts';
import { answerCall, streamEvents } from './api.ts';
import { receiveUpload, sendDownload } from './archives.ts';
import { admittedPath } from './guard.ts';

export interface RunningServer {
  /** Whoever has this address has the user's data: the token is part of it. */
  address: string;
  close(): void;
}

const HEADERS = new Map([
  ['Content-Security-Policy', CONTENT_SECURITY_POLICY],
  ['Referrer-Policy', 'same-origin'],
  ['X-Content-Type-Options', 'nosniff'],
  ['Cache-Control', 'no-store'],
]);

/** Serves the window and the contract on the loopback address. Port 0 takes any free port. */
export async function serve(studio: Studio, port: number): Promise<RunningServer> {
  const token = randomBytes(24).toString('hex');
  const sendFile = sirv(rendererFolder, { dev: true });
  const server = createServer((request, response) => {
    response.setHeaders(HEADERS);
    const path = admittedPath(request, token);
    if (path === null) {
      response.writeHead(403, { 'Content-Type': 'text/plain' });
      response.end('Open the whole address that "hurst serve" printed.\n');
    } else if (request.method === 'POST' && path.startsWith(HTTP_ROUTES.call)) {
      void answerCall(studio, path.slice(HTTP_ROUTES.call.length), request, response);
    } else if (request.method === 'POST' && path.startsWith(HTTP_ROUTES.upload)) {
      void receiveUpload(studio, path.slice(HTTP_ROUTES.upload.length), request, response);
    } else if (request.method === 'GET' && path.startsWith(HTTP_ROUTES.download)) {
      void sendDownload(studio, path.slice(HTTP_ROUTES.download.length), response);
    } else if (path === HTTP_ROUTES.events) {
      streamEvents(studio, response);
    } else {
      request.url = `/${path}`;
      sendFile(request, response);
    }
  });
  // Gigabytes may take longer than Node's five minutes to arrive through an SSH tunnel.
  server.requestTimeout = 0;
  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: unknown) => {
    throw new HurstError(
      'invalid-parameter',
      `Port ${port} cannot be used: ${causeOf(error)}. Choose another, or leave out --port.`,
    );
  });
  return {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${token}/`,
    close: () => server.close().closeAllConnections(),
  };
}
