import type { IncomingMessage, ServerResponse } from 'node:http';
import { unescape } from 'node:querystring';
import { finished, pipeline } from 'node:stream/promises';
import { nameSchema } from '#shared/contract/records.ts';
import { HurstError, seal } from '#shared/errors.ts';
import type { Studio } from '../services/studio.ts';
import { answer } from './api.ts';

export async function receiveUpload(
  studio: Studio,
  encodedName: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const envelope = await seal(() => {
    const name = nameSchema.safeParse(unescape(encodedName)).data;
    const size = Number(request.headers['content-length']);
    if (name === undefined || Number.isNaN(size)) {
      throw new HurstError('invalid-call', 'An upload must state its name and its length.');
    }
    return studio.receive(name, size, request.iterator({ destroyOnReturn: false }));
  });
  // A browser reads no answer, not even a refusal, until it has sent everything.
  await finished(request.resume()).catch(() => undefined);
  await answer(response, envelope);
}

export async function sendDownload(
  studio: Studio,
  ticket: string,
  response: ServerResponse,
): Promise<void> {
  const file = studio.collect(ticket);
  if (!file) {
    response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Export the project again.\n');
    return;
  }
  try {
    // With the length stated, the browser discards a download that is cut short.
    const { size } = await file.stat();
    response.writeHead(200, { 'Content-Type': 'application/octet-stream', 'Content-Length': size });
    await pipeline(file.createReadStream({ start: 0 }), response);
  } catch {
    response.destroy();
  } finally {
    await file.close();
  }
}
