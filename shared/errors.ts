/** Scripts match on these codes: add to the list, and never rename one. */
export type ErrorCode =
  | 'unreadable-file'
  | 'empty-file'
  | 'unknown-format'
  | 'truncated-file'
  | 'damaged-file'
  | 'no-pixels'
  | 'unsupported-encoding'
  | 'too-large'
  | 'no-such-frame'
  | 'region-outside'
  | 'region-empty'
  | 'region-too-small'
  | 'region-constant'
  | 'mask-size'
  | 'no-region'
  | 'no-spacing'
  | 'invalid-series'
  | 'invalid-parameter'
  | 'invalid-space'
  | 'invalid-call'
  | 'unwritable-file'
  | 'not-found'
  | 'name-taken'
  | 'database'
  | 'cancelled'
  | 'worker-died'
  | 'disconnected'
  | 'internal';

export interface Failure {
  code: ErrorCode;
  message: string;
}

/** A failure whose message is written for the user. */
export class HurstError extends Error implements Failure {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.name = 'HurstError';
    this.code = code;
  }
}

/** Thrown errors lose their fields between threads and processes, so they travel in this. */
export type Envelope<T> = { ok: true; value: T } | { ok: false; error: Failure };

export function toFailure(error: unknown): Failure {
  if (error instanceof HurstError) return { code: error.code, message: error.message };
  const cause = error instanceof Error ? error.message : String(error);
  return { code: 'internal', message: `Unexpected error: ${cause}` };
}

export async function seal<T>(action: () => T | Promise<T>): Promise<Envelope<T>> {
  try {
    return { ok: true, value: await action() };
  } catch (error) {
    return { ok: false, error: toFailure(error) };
  }
}

export function unseal<T>(envelope: Envelope<T>): T {
  if (envelope.ok) return envelope.value;
  throw new HurstError(envelope.error.code, envelope.error.message);
}

/** Runs `action`, and puts the file's name before the message of any failure. */
export async function aboutFile<T>(name: string, action: () => T | Promise<T>): Promise<T> {
  const outcome = await seal(action);
  if (outcome.ok) return outcome.value;
  throw new HurstError(outcome.error.code, `${name}: ${outcome.error.message}`);
}
