// V8 leaves shared memory out of the tally that starts a collection, so a thread that only computes
// would keep every field it has seen. Each shared array is therefore paired with an ordinary buffer
// of the same size, which is tallied, but is never touched and so takes no pages.
const ballast = new WeakMap<SharedArrayBuffer, ArrayBuffer>();

/** Makes this thread's collector aware of the shared arrays in a message. */
export function weigh<T>(value: T): T {
  if (ArrayBuffer.isView(value)) {
    const { buffer } = value;
    if (buffer instanceof SharedArrayBuffer && !ballast.has(buffer)) {
      ballast.set(buffer, new ArrayBuffer(buffer.byteLength));
    }
  } else if (typeof value === 'object' && value !== null && !Array.isArray(value)) {
    Object.values(value).forEach(weigh);
  }
  return value;
}

export const sharedZeros = (length: number): Float64Array =>
  weigh(new Float64Array(new SharedArrayBuffer(8 * length)));
