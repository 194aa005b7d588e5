import { InvalidArgumentError, Option, type Command } from 'commander';
import { flagOf } from '#shared/commands/flags.ts';
import { nameSchema } from '#shared/contract/records.ts';
import { HurstError } from '#shared/errors.ts';
import { parseSetting, type Control, type Parameters, type Settings } from '#shared/parameters.ts';
import type { InputFile } from '../files/input-file.ts';

export const inputFile = (path: string): InputFile => ({ name: path, path });

export function wholeNumber(text: string): number {
  if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a whole number, 0 or more.');
}

export function positiveNumber(text: string): number {
  if (/^0*[1-9]\d*$/.test(text)) return wholeNumber(text);
  throw new InvalidArgumentError('Give a whole number, 1 or more.');
}

export const jsonOption = (): Option => new Option('--json', 'print one JSON object a line');

export const frameOption = (): Option =>
  new Option('--frame <K>', 'the frame, counted from 0').argParser(wholeNumber).default(0);

export const projectOption = (help: string): Option =>
  new Option('--project <NAME>', help).argParser((text) => {
    const name = nameSchema.safeParse(text);
    if (name.success) return name.data;
    throw new InvalidArgumentError('Give a name of 1 to 255 characters.');
  });

/** Runs a check on the call itself, whose failure means a wrong call and not a refused input. */
export function checkCall<T>(command: Command, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (error instanceof HurstError) command.error(`error: ${error.message}`);
    throw error;
  }
}

function placeholder(control: Control): string {
  if (control.kind === 'number') return 'NUMBER';
  if (control.kind === 'formula') return 'FORMULA';
  if (control.kind === 'picture') return 'FILE';
  if (control.kind === 'numbers' || control.kind === 'per-axis') return 'A,B,...';
  const values = control.choices.map(({ value }) => value);
  return [...values, ...(control.kind === 'choice' ? [] : ['A,B,...'])].join('|');
}

/**
 * Lets the flag stand alone, for `value`. Commander would take any next word as an optional value,
 * even a file's name, so the flag is given its value before Commander sees it.
 */
function allowBare(command: Command, flag: string, control: Control, value: string): void {
  const parse = command.parseOptions.bind(command);
  command.parseOptions = (words) => {
    const end = words.includes('--') ? words.indexOf('--') : words.length;
    const isBare = (i: number): boolean =>
      i < end && words[i] === flag && parseSetting(control, words[i + 1] ?? '') === null;
    return parse(words.map((word, i) => (isBare(i) ? `${flag}=${value}` : word)));
  };
}

/** Gives the command a flag for each parameter, and returns a reader of those that were set. */
export function addParameterOptions(command: Command, parameters: Parameters): () => Settings {
  for (const [name, { help, control, initial, replaces }] of Object.entries(parameters)) {
    const flag = flagOf(name);
    const bare = 'bare' in control && control.bare !== undefined ? String(control.bare) : null;
    const alone = bare === null ? '' : ` On its own it means ${bare}.`;
    const usual = initial === null ? '' : ` (default: ${String(initial)})`;
    const value = bare === null ? `<${placeholder(control)}>` : `[${placeholder(control)}]`;
    const option = new Option(`${flag} ${value}`, help + alone + usual);
    if (bare !== null) allowBare(command, flag, control, bare);
    option.conflicts(replaces ?? []).argParser((text) => {
      const value = parseSetting(control, text);
      if (value !== null) return value;
      throw new InvalidArgumentError(`Give ${placeholder(control)}.`);
    });
    command.addOption(option);
  }
  return () => {
    const given = Object.entries(command.opts()).filter(([name]) => name in parameters);
    return Object.fromEntries(given);
  };
}
