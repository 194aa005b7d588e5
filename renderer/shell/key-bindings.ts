import type { Command } from '#shared/contract/events.ts';

type Key = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;
type Bindings = Partial<Record<string, Command>>;

const PLAIN: Bindings = {
  '+': 'zoom-in',
  '=': 'zoom-in',
  '-': 'zoom-out',
  '0': 'zoom-fit',
  '?': 'shortcuts',
};

/** Browsers keep Ctrl+N and Ctrl+1 for themselves. By code, as Option changes a key's letter. */
const WITH_ALT: Bindings = {
  KeyN: 'new-project',
  Digit1: 'show-start',
  Digit2: 'show-analyse',
  Digit3: 'show-simulate',
  Digit4: 'show-study',
  Digit5: 'show-experiments',
  Digit6: 'show-spaces',
  Digit7: 'show-cohort',
};

/** The keys without a modifier, which are the same under both hosts. */
export const plainCommand = ({ key }: Key): Command | undefined => PLAIN[key];

/** What stands in for the native menu's accelerators in a browser. */
export function browserCommand(event: Key, typing: boolean): Command | undefined {
  const mod = event.ctrlKey || event.metaKey;
  const key = event.key.toLowerCase();
  if (event.altKey) return mod || typing ? undefined : WITH_ALT[event.code];
  if (mod && key === 'o') return event.shiftKey ? 'import-folder' : 'import-files';
  return mod && key === 'z' && !event.shiftKey && !typing ? 'undo' : undefined;
}
