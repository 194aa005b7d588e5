import type { signalCalls } from '#shared/contract/signals.ts';
import type { Context } from './context.ts';
import type { Handlers } from './handler.ts';
import type { Inbox } from './inbox.ts';

export function signalHandlers(context: Context, inbox: Inbox): Handlers<keyof typeof signalCalls> {
  void [context, inbox];
  return {};
}
