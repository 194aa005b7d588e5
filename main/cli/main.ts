import { Command, CommanderError } from 'commander';
import { toFailure } from '#shared/errors.ts';
import { VERSION } from '../installation.ts';
import { addConvert } from './commands/convert.ts';
import { addEstimate } from './commands/estimate.ts';
import { addIndex } from './commands/fractional-index.ts';
import { addInspect } from './commands/inspect.ts';
import { addMap } from './commands/map.ts';
import { addRuns } from './commands/runs.ts';
import { addServe, openApp } from './commands/serve.ts';
import { addSimulate } from './commands/simulate.ts';
import { addStudy } from './commands/study.ts';
import { EXIT_WRONG_CALL, printFailure, printJson } from './output.ts';

async function main(words: string[]): Promise<unknown> {
  if (words.length === 0) return openApp();
  const program = new Command('hurst')
    .description('Measure roughness and simulate fractional fields. With no command, open the app.')
    .version(VERSION)
    .showHelpAfterError('(add --help for the options)')
    .exitOverride();
  for (const add of [
    addServe,
    addInspect,
    addConvert,
    addEstimate,
    addMap,
    addSimulate,
    addIndex,
    addStudy,
    addRuns,
  ]) {
    add(program);
  }
  return program.parseAsync(words, { from: 'user' });
}

// A reader such as `head` may close the pipe once it has what it wants.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

const words = process.argv.slice(2);
main(words).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_WRONG_CALL;
    return;
  }
  printFailure(toFailure(error));
  if (words.includes('--json')) printJson({ error: toFailure(error) });
});
