/** Outside this many deviations from the mean, plus as many counts, lies under 1e-20 of the law. */
const SPREAD = 11;

/** The quantile function of the Poisson law, for many draws with one mean. */
export function poissonQuantile(mean: number): (share: number) => number {
  const mode = Math.floor(mean);
  const reach = Math.ceil(SPREAD * (Math.sqrt(mean) + 1));
  const least = Math.max(mode - reach, 0);
  const sums = new Float64Array(mode + reach - least + 1);
  sums[mode - least] = 1;
  for (let k = mode; k > least; k--) sums[k - least - 1] = (sums[k - least] * k) / mean;
  for (let k = mode + 1; k <= mode + reach; k++) sums[k - least] = (sums[k - least - 1] * mean) / k;
  for (let i = 1; i < sums.length; i++) sums[i] += sums[i - 1];
  return (share) => {
    const target = share * sums[sums.length - 1];
    let low = 0;
    for (let high = sums.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (sums[middle] < target) low = middle + 1;
      else high = middle;
    }
    return least + low;
  };
}
