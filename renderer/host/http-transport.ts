import { decode, encode } from '@msgpack/msgpack';
import { HTTP_ROUTES, type Transport } from '#shared/contract/bridge.ts';
import type { CallName } from '#shared/contract/calls.ts';
import { eventSchema } from '#shared/contract/events.ts';
import type { Envelope } from '#shared/errors.ts';

/** Calls that must reach the server even if the page is closing. */
const LASTING: CallName[] = [
  'preferences.set',
  'regions.update',
  'measure.region',
  'runs.annotate',
];

/** Browsers allow 64 KiB for all requests that outlive their page, together. */
const MAX_LASTING_BYTES = 16_000;

const LOST: Envelope<never> = {
  ok: false,
  error: { code: 'disconnected', message: 'The Hurst Studio server does not answer.' },
};

export async function post<T>(route: string, request: RequestInit): Promise<Envelope<T>> {
  try {
    const response = await fetch(route, { method: 'POST', ...request });
    if (response.headers.get('Content-Type')?.includes('msgpack')) {
      return decode(await response.arrayBuffer()) as Envelope<T>;
    }
    const message = `The server refused the request (status ${response.status}).`;
    return { ok: false, error: { code: 'invalid-call', message } };
  } catch {
    return LOST;
  }
}

async function call<T>(name: CallName, input: unknown): Promise<Envelope<T>> {
  const body = encode(input, { ignoreUndefined: true });
  return post(HTTP_ROUTES.call + name, {
    headers: { 'Content-Type': 'application/msgpack' },
    body,
    keepalive: LASTING.includes(name) && body.length <= MAX_LASTING_BYTES,
  });
}

export function httpTransport(onConnection: (connected: boolean) => void): Transport {
  return {
    call,
    subscribe(listener) {
      const stream = new EventSource(HTTP_ROUTES.events);
      stream.onopen = () => onConnection(true);
      stream.onerror = () => onConnection(false);
      stream.onmessage = ({ data }) => listener(eventSchema.parse(JSON.parse(data)));
      return () => stream.close();
    },
  };
}
