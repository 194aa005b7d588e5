import { openInput } from '#main/signals/open-input.ts';
import { simulate } from '#shared/models/simulate.ts';

export const bytesOf = (content) =>
  typeof content === 'string' ? new TextEncoder().encode(content) : content;

/** Exact fractional Brownian paths that start at 0. */
export function brownianPaths(hurst, length, count, seed) {
  const request = { model: 'fbm', space: 'line', size: [length], seed, count, settings: { hurst } };
  const { values } = simulate(request);
  return Array.from({ length: count }, (_, n) => values.slice(n * length, (n + 1) * length));
}

export const stepsOf = (path) => path.slice(1).map((value, n) => value - path[n]);

/** The header, and then a line for each value. */
export const tableOf = (header, values, line) =>
  `${[header ?? [], Array.from(values, line)].flat().join('\n')}\n`;

export async function read(content, choice) {
  const { header, frame } = await openInput(bytesOf(content), choice);
  const faults = Object.fromEntries(
    (header.signal?.faults ?? []).map(({ code, message }) => [code, message]),
  );
  return { header, faults, values: [...(await frame(0)).samples] };
}
