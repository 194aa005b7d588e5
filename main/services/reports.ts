import type { reportCalls } from '#shared/contract/reports.ts';
import { getRun } from '../store/runs.ts';
import type { Context } from './context.ts';
import type { Handlers } from './handler.ts';
import { commandOf } from './run-command.ts';

export const reportHandlers = (context: Context): Handlers<keyof typeof reportCalls> => ({
  'runs.command': ({ id }) => commandOf(context.db, getRun(context.db, id)),
  'reports.make': async ({ projectId, ...choice }) =>
    (await import('../report/make-report.ts')).makeReport(context, projectId, choice),
});
