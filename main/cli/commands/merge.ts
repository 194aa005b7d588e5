import type { Command } from 'commander';
import { drained, EXIT_REFUSED, print, printFailure, printNotice } from '../output.ts';
import { checkParts } from '../shards/check-parts.ts';
import { textOf } from '../shards/part.ts';
import { unmarked } from '../shards/read-rows.ts';

/** Prints nothing unless the parts make a whole, so that no table silently lacks rows. */
async function merge(names: string[]): Promise<void> {
  const { ledger, faults } = await checkParts(names);
  faults.forEach(printFailure);
  if (!ledger || faults.length > 0) return;
  const { header, mark } = ledger.first;
  if (header !== null) print(unmarked(header, true));
  for (const { part, start, length } of ledger.places()) {
    print(unmarked(textOf(part.read(start, length)), header !== null));
    await drained();
  }
  ledger.spacings.warn(mark.inMm);
  if (ledger.failed === 0) return;
  printNotice(`error: Rows that failed, each with its reason under "error": ${ledger.failed}.`);
  process.exitCode = EXIT_REFUSED;
}

export function addMerge(program: Command): void {
  program
    .command('merge')
    .description('join the outputs of estimate --shard into what one run would print')
    .argument('<PART...>', 'JSON lines or CSV, in any order; - is standard input')
    .action(merge);
}
