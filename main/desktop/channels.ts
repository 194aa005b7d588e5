import type { PickKind } from '#shared/contract/bridge.ts';
import type { TicketedFile } from '#shared/contract/records.ts';

/** What the preload may ask of the main process. Both ends take their types from here. */
export interface Requests {
  call: { input: { name: string; input: unknown }; output: unknown };
  pick: { input: PickKind; output: TicketedFile[] };
  admit: { input: string; output: TicketedFile[] };
  save: { input: { name: string; bytes: Uint8Array }; output: boolean };
  destination: { input: string; output: string | null };
  /** Whether the page has a listener for events. */
  listening: { input: boolean; output: undefined };
  /** The answer to CLOSING: nothing is left to save. */
  settled: { input: null; output: undefined };
}
export type RequestName = keyof Requests;

/** From the main process to the preload. */
export const EVENT = 'event';
export const CLOSING = 'closing';
