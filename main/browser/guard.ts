import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Any port passes, since an SSH tunnel may give the app another one. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/;

/**
 * The path below the token, or null if the request is not from the app's own page. Checking Host
 * defeats DNS rebinding, and checking Origin keeps other pages out even if the address leaks.
 */
export function admittedPath({ headers, url = '' }: IncomingMessage, token: string): string | null {
  const { host = '', origin } = headers;
  if (!LOOPBACK_HOST.test(host)) return null;
  if (origin !== undefined && origin !== `http://${host}`) return null;
  const expected = Buffer.from(`/${token}/`);
  const given = Buffer.from(url).subarray(0, expected.length);
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) return null;
  return url.slice(expected.length);
}
