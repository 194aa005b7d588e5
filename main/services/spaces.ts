import type { spaceCalls } from '#shared/contract/spaces.ts';
import type { Context } from './context.ts';
import type { Handlers } from './handler.ts';
import type { Inbox } from './inbox.ts';

export function spaceHandlers(context: Context, inbox: Inbox): Handlers<keyof typeof spaceCalls> {
  void [context, inbox];
  return {};
}
