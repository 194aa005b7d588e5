import { aboutFile, seal, type Failure } from '#shared/errors.ts';
import { Ledger } from './ledger.ts';
import { openPart } from './part.ts';
import { rowsOf, type ShardRow } from './read-rows.ts';

const jobOf = ({ mark, header }: ShardRow): string =>
  [mark.job, mark.shards, mark.inputs, header?.replace(/^\uFEFF+/, '')].join(' ');

function foreign(other: Ledger, main: Ledger): Failure {
  const [theirs, ours] = [other.first, main.first];
  const formatOf = ({ header }: ShardRow): string => (header === null ? 'JSON' : 'CSV');
  const differences: [string | number, string | number, string][] = [
    [formatOf(theirs), formatOf(ours), 'the format'],
    [theirs.mark.shards, ours.mark.shards, 'the number of shards'],
    [theirs.mark.inputs, ours.mark.inputs, 'the number of inputs'],
  ];
  const found = differences.find(([a, b]) => a !== b);
  const cause = found
    ? `${found[2]} is ${found[0]} and not ${found[1]}`
    : 'the inputs, the options or the version of hurst differ';
  const names = [...other.parts].map(({ name }) => name).join(', ');
  const [{ name }] = main.parts;
  return {
    code: 'invalid-parameter',
    message: `${names}: From another run than ${name}: ${cause}.`,
  };
}

/** Reads every part through. The job that most parts belong to is taken for the one meant. */
export async function checkParts(names: string[]): Promise<{ ledger?: Ledger; faults: Failure[] }> {
  const ledgers = new Map<string, Ledger>();
  const faults: Failure[] = [];
  const empty: Failure[] = [];
  async function enter(name: string): Promise<void> {
    const part = await openPart(name);
    let rows = 0;
    for (const row of rowsOf(part)) {
      const ledger = ledgers.get(jobOf(row)) ?? new Ledger(row);
      ledgers.set(jobOf(row), ledger);
      ledger.add(part, row);
      rows++;
    }
    if (rows === 0) empty.push({ code: 'empty-file', message: `${name}: It has no rows.` });
  }
  for (const name of names) {
    const outcome = await seal(() => aboutFile(name, () => enter(name)));
    if (!outcome.ok) faults.push(outcome.error);
  }
  const [ledger, ...others] = [...ledgers.values()].sort((a, b) => b.parts.size - a.parts.size);
  if (!ledger) return { faults: [...faults, ...empty] };
  faults.push(...others.map((other) => foreign(other, ledger)), ...ledger.faults());
  // With more shards than inputs some parts are rightly empty.
  return { ledger, faults: faults.length > 0 ? [...empty, ...faults] : [] };
}
