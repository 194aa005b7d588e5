import type { CallInput, CallName, CallOutput } from '#shared/contract/calls.ts';

/** A call whose output is null needs no return value. */
type Handler<N extends CallName> = [CallOutput<N>] extends [null]
  ? (input: CallInput<N>) => void
  : (input: CallInput<N>) => CallOutput<N> | Promise<CallOutput<N>>;

export type Handlers<Names extends CallName = CallName> = { [N in Names]: Handler<N> };
