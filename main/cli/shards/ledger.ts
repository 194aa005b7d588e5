import type { Failure } from '#shared/errors.ts';
import { Spacings } from '../cohort/spacings.ts';
import type { Part } from './part.ts';
import type { ShardRow } from './read-rows.ts';

/** Where a row lies. */
export interface Place {
  part: Part;
  start: number;
  length: number;
}

const MOST_LISTED = 20;

/** As 1-3,7, which is also how a Slurm array is given. */
function ranges(numbers: number[]): string {
  const firsts = numbers.filter((n, i) => n !== numbers[i - 1] + 1);
  const lasts = numbers.filter((n, i) => n !== numbers[i + 1] - 1);
  const all = firsts.map((first, i) => (first === lasts[i] ? first : `${first}-${lasts[i]}`));
  return all.slice(0, MOST_LISTED).join(',') + (all.length > MOST_LISTED ? ',…' : '');
}

/** Which rows of one job have come, and from where. It holds none of their text. */
export class Ledger {
  readonly first: ShardRow;
  readonly parts = new Set<Part>();
  readonly spacings = new Spacings();
  failed = 0;
  private readonly inputs = new Map<number, { rows: number; places: Map<number, Place> }>();
  private readonly shards = new Map<
    number,
    { names: Set<string>; repeats: boolean; whole: number }
  >();

  constructor(first: ShardRow) {
    this.first = first;
  }

  add(part: Part, { mark, start, length, failed, spacing }: ShardRow): void {
    const input = this.inputs.get(mark.input) ?? { rows: mark.rows, places: new Map() };
    const shard = this.shards.get(mark.shard) ?? { names: new Set(), repeats: false, whole: 0 };
    this.inputs.set(mark.input, input);
    this.shards.set(mark.shard, shard);
    this.parts.add(part);
    shard.names.add(part.name);
    if (input.places.has(mark.row) || input.rows !== mark.rows) {
      shard.repeats = true;
      return;
    }
    input.places.set(mark.row, { part, start, length });
    if (input.places.size === input.rows) shard.whole++;
    if (spacing) this.spacings.add(spacing);
    this.failed += Number(failed);
  }

  faults(): Failure[] {
    const { shards, inputs } = this.first.mark;
    const faults: Failure[] = [];
    const missing: number[] = [];
    // A shard beyond the last input has no rows, and so need not be there.
    for (let index = 1; index <= Math.min(shards, inputs); index++) {
      const shard = this.shards.get(index);
      const due = Math.floor((inputs - index) / shards) + 1;
      const names = [...(shard?.names ?? [])].join(' and ');
      if (!shard) missing.push(index);
      else if (shard.repeats) {
        const message = `Shard ${index} of ${shards} is repeated, in ${names}. Give it once.`;
        faults.push({ code: 'invalid-parameter', message });
      } else if (shard.whole < due) {
        const message = `${names}: Shard ${index} of ${shards} is cut short: it has ${shard.whole} of its ${due} inputs. Run it again.`;
        faults.push({ code: 'truncated-file', message });
      }
    }
    if (missing.length === 0) return faults;
    const [what, are] = missing.length > 1 ? ['Shards', 'are'] : ['Shard', 'is'];
    const message = `${what} ${ranges(missing)} of ${shards} ${are} missing.`;
    return [...faults, { code: 'not-found', message }];
  }

  /** In the order of the inputs. */
  *places(): Generator<Place> {
    const byKey = <T>(map: Map<number, T>): T[] =>
      [...map].sort(([a], [b]) => a - b).map(([, value]) => value);
    for (const { places } of byKey(this.inputs)) yield* byKey(places);
  }
}
