import type { spaceCalls } from '#shared/contract/spaces.ts';
import { pointsToIndex } from '../spaces/index-of.ts';
import type { Context } from './context.ts';
import type { Handlers } from './handler.ts';
import type { Inbox } from './inbox.ts';

export function spaceHandlers(
  { jobs, pool }: Context,
  inbox: Inbox,
): Handlers<keyof typeof spaceCalls> {
  return {
    'spaces.read': ({ file, ...choice }) =>
      jobs.run(`Reading ${file.name}`, (watch) =>
        pool.run('readSpace', { file: inbox.redeem(file), ...choice }, watch),
      ),
    'spaces.index': ({ simulation }) => {
      const request = pointsToIndex(simulation);
      return jobs.run('Computing the fractional index', (watch) =>
        pool.run('indexSpace', request, watch),
      );
    },
  };
}
