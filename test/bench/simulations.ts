import { Context } from '#main/services/context.ts';
import { simulateAsJob } from '#main/services/simulating.ts';
import { median } from './measure.ts';
import { inScratchFolder } from './programs.ts';

/** Times a job as the app runs it, on warm workers. Each run's H differs, so none is set up yet. */
function jobTimer(context: Context) {
  let jobs = 0;
  return async (
    model: string,
    size: number[],
    settings,
    { runs = 9, warmUps = 3, threads, ...more } = {},
  ) => {
    const times = [];
    for (let seed = 0; seed < runs + warmUps; seed++) {
      const space = ['line', 'plane', 'volume'][size.length - 1];
      const request = {
        model,
        space,
        size,
        seed,
        count: null,
        ...more,
        settings: settings(1e-9 * ++jobs),
      };
      const start = performance.now();
      await simulateAsJob(context, request, { threads });
      times.push(performance.now() - start);
    }
    return median(times.slice(-runs));
  };
}

export const near = (hurst: number) => (nudge: number) => ({ hurst: hurst + nudge });

/** Gives `work` a timer of simulations, and a scratch folder. */
export const withTimer = (work) =>
  inScratchFolder(async (folder) => {
    const context = new Context(folder, () => undefined);
    try {
      await work(jobTimer(context), folder);
    } finally {
      await context.close();
    }
  });
