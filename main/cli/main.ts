import { Command, CommanderError } from 'commander';
import { toFailure } from '#shared/errors.ts';
import { VERSION } from '../installation.ts';
import { EXIT_WRONG_CALL, printFailure, printJson } from './output.ts';

/** Only the command that is called is loaded, which shortens its start. */
const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  serve: async () => (await import('./commands/serve.ts')).addServe,
  inspect: async () => (await import('./commands/inspect.ts')).addInspect,
  convert: async () => (await import('./commands/convert.ts')).addConvert,
  estimate: async () => (await import('./commands/estimate.ts')).addEstimate,
  map: async () => (await import('./commands/map.ts')).addMap,
  simulate: async () => (await import('./commands/simulate.ts')).addSimulate,
  index: async () => (await import('./commands/fractional-index.ts')).addIndex,
  study: async () => (await import('./commands/study.ts')).addStudy,
  merge: async () => (await import('./commands/merge.ts')).addMerge,
  report: async () => (await import('./commands/report.ts')).addReport,
  projects: async () => (await import('./commands/projects.ts')).addProjects,
  runs: async () => (await import('./commands/runs.ts')).addRuns,
};

async function main(words: string[]): Promise<unknown> {
  if (words.length === 0) return (await import('./commands/serve.ts')).openApp();
  const program = new Command('hurst')
    .description('Measure roughness and simulate fractional fields. With no command, open the app.')
    .version(VERSION)
    .showHelpAfterError('(add --help for the options)')
    .exitOverride();
  const names = Object.hasOwn(COMMANDS, words[0]) ? [words[0]] : Object.keys(COMMANDS);
  for (const name of names) (await COMMANDS[name]())(program);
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
