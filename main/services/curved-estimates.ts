import type { curvedEstimateCalls } from '#shared/contract/curved-estimates.ts';
import type { Context } from './context.ts';
import type { Handlers } from './handler.ts';
import type { Inbox } from './inbox.ts';

export function curvedEstimateHandlers(
  context: Context,
  inbox: Inbox,
): Handlers<keyof typeof curvedEstimateCalls> {
  void [context, inbox];
  return {};
}
