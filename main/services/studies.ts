import type { studyCalls } from '#shared/contract/studies.ts';
import type { Context } from './context.ts';
import type { Handlers } from './handler.ts';
import type { Inbox } from './inbox.ts';

export function studyHandlers(context: Context, inbox: Inbox): Handlers<keyof typeof studyCalls> {
  void [context, inbox];
  return {};
}
