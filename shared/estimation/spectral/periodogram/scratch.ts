/** Larger arrays are rare, and too large to keep. */
const LARGEST_KEPT = 2 ** 20;

/**
 * A source of zeroed arrays, each of which lasts until the next is asked for. Fresh memory costs
 * about as much as transforming it.
 */
export function scratch(): (size: number) => Float64Array {
  let kept = new Float64Array(0);
  return (size) => {
    if (size <= kept.length) return kept.subarray(0, size).fill(0);
    const fresh = new Float64Array(size);
    if (size <= LARGEST_KEPT) kept = fresh;
    return fresh;
  };
}
