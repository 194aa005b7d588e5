import { requireWorking, run, type Command } from './programs.ts';

export function median(values: number[]) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median time of a call in milliseconds, after some calls that let the compiler settle. */
export function medianMs(work: () => unknown, { runs = 5, warmUps = 1 } = {}) {
  const times = Array.from({ length: warmUps + runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return median(times.slice(warmUps));
}

/** The same for a whole process, from its start to its exit. */
export const processMs = (command: Command, { runs = 3, warmUps = 0, env = {} } = {}) =>
  medianMs(() => run(command, env), { runs, warmUps });

/**
 * The peak resident memory of a process with all its threads, in millions of bytes. A child that
 * asked the kernel itself would be charged with the memory of this process, which forked it.
 */
export function peakMegabytes(command: Command, env = {}) {
  const time = [process.platform === 'darwin' ? 'gtime' : 'time', '--format=%M'];
  requireWorking([...time, 'true'], 'GNU time');
  const kibibytes = Number(
    run([...time, ...command], env)
      .stderr.trim()
      .split('\n')
      .at(-1),
  );
  return (kibibytes * 1024) / 1e6;
}
