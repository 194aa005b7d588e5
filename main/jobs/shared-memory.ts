// V8 leaves shared memory out of the tally that starts a collection, so a thread that only computes
// would keep every field it has seen. Now and then it is therefore given an ordinary buffer, which
// is tallied. One this large comes fresh from the system, and takes no pages as it is never touched.
const BALLAST_BYTES = 2 ** 27;

const ballast = new WeakMap<ArrayBufferLike, ArrayBuffer | null>();
let unweighed = 0;

/** Counts `bytes` of shared memory that this thread holds for as long as it holds `buffer`. */
export function tally(buffer: ArrayBufferLike, bytes: number): void {
  unweighed += bytes;
  ballast.set(buffer, unweighed < BALLAST_BYTES ? null : new ArrayBuffer(BALLAST_BYTES));
  unweighed %= BALLAST_BYTES;
}

/** Makes this thread's collector aware of the shared arrays in a message. */
export function weigh<T>(value: T): T {
  if (ArrayBuffer.isView(value)) {
    const { buffer } = value;
    if (!(buffer instanceof SharedArrayBuffer) || ballast.has(buffer)) return value;
    tally(buffer, buffer.byteLength);
  } else if (typeof value === 'object' && value !== null && !Array.isArray(value)) {
    Object.values(value).forEach(weigh);
  }
  return value;
}

export const sharedZeros = (length: number): Float64Array =>
  weigh(new Float64Array(new SharedArrayBuffer(8 * length)));
