import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { decode, encode } from '@msgpack/msgpack';
import type { AppEvent } from '#shared/contract/events.ts';
import { HurstError, seal, type Envelope } from '#shared/errors.ts';
import { MAX_IMAGE_BYTES } from '#shared/raster/limits.ts';
import type { Studio } from '../services/studio.ts';

/** Room for the largest file and the fields around it. */
const MAX_BODY_BYTES = MAX_IMAGE_BYTES + 2 ** 16;

async function readInput(request: IncomingMessage): Promise<unknown> {
  const length = Number(request.headers['content-length']);
  if (Number.isNaN(length)) throw new HurstError('invalid-call', 'A call must state its length.');
  if (length > MAX_BODY_BYTES) {
    throw new HurstError('too-large', `The file is over the limit of ${MAX_IMAGE_BYTES / 1e9} GB.`);
  }
  try {
    return decode(await buffer(request));
  } catch {
    throw new HurstError('invalid-call', 'The call did not arrive as whole MessagePack.');
  }
}

export async function answerCall(
  studio: Studio,
  name: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const input = await seal(() => readInput(request));
  const envelope = input.ok ? await studio.call(name, input.value) : input;
  await answer(response, envelope);
}

export async function answer(response: ServerResponse, envelope: Envelope<unknown>): Promise<void> {
  // An answer that cannot be encoded fails its own call, and not the server.
  const body = await seal(() => encode(envelope, { ignoreUndefined: true }));
  response.writeHead(200, { 'Content-Type': 'application/vnd.msgpack' });
  response.end(body.ok ? body.value : encode(body));
}

export function streamEvents(studio: Studio, response: ServerResponse): void {
  response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
  const send = (event: AppEvent): unknown => response.write(`data: ${JSON.stringify(event)}\n\n`);
  response.on('close', studio.subscribe(send));
}
