import type { mapCalls } from '#shared/contract/maps.ts';
import type { Context } from './context.ts';
import type { Handlers } from './handler.ts';
import type { Inbox } from './inbox.ts';

export function mapHandlers(context: Context, inbox: Inbox): Handlers<keyof typeof mapCalls> {
  void [context, inbox];
  return {};
}
