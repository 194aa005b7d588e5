/** A program or library that a measurement needs is absent. The message says what to install. */
export class Missing extends Error {}

/** Runs `measure`, or says what to install for it, so that the other measurements go on. */
export async function unlessMissing(measure: () => unknown) {
  try {
    await measure();
  } catch (error) {
    if (!(error instanceof Missing)) throw error;
    console.log(`skipped: install ${error.message}`);
  }
}

export interface Target {
  text: string;
  isMet(value: number): boolean;
}

const rounded = (value: number) => String(Number(value.toPrecision(3)));

export const atMost = (most: number): Target => ({
  text: `≤ ${most}`,
  isMet: (value) => value <= most,
});

export const under = (limit: number): Target => ({
  text: `< ${limit}`,
  isMet: (value) => value < limit,
});

export const between = (least: number, most: number): Target => ({
  text: `${least} to ${most}`,
  isMet: (value) => least <= value && value <= most,
});

export interface Row {
  measure: string;
  ours: number;
  baseline?: number;
  unit?: string;
  /** Holds for the ratio ours / baseline if there is a baseline, and otherwise for `ours`. */
  target?: Target;
}

function printCells(measure: string, ...cells: string[]) {
  console.log((measure.padEnd(52) + cells.map((cell) => cell.padStart(11)).join('')).trimEnd());
}

export function printHeading(title: string) {
  printCells(title, 'ours', 'baseline', 'ratio', 'target', 'met');
}

/** A missed target makes the exit status 1. */
export function printRow({ measure, ours, baseline, unit = '', target }: Row) {
  const amount = (value: number) => `${rounded(value)} ${unit}`.trim();
  const comparison =
    baseline === undefined ? ['', ''] : [amount(baseline), rounded(ours / baseline)];
  const isMet = target?.isMet(ours / (baseline ?? 1));
  const verdict = target ? [target.text, isMet ? 'yes' : 'NO'] : [];
  printCells(`  ${measure}`, amount(ours), ...comparison, ...verdict);
  if (isMet === false) process.exitCode = 1;
}
