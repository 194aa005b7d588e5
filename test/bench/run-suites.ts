import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { unlessMissing } from './report.ts';

/**
 * Runs the default export of each NAME.ts in a folder, or of those named on the command line.
 * The exit status is 1 if a target is missed or a suite fails, and 2 for an unknown name.
 */
export async function runSuites(folder: URL) {
  const known = readdirSync(folder)
    .filter((file) => file.endsWith('.ts'))
    .map((file) => file.slice(0, -'.ts'.length))
    .sort();
  const asked = process.argv.slice(2);
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    console.error(`There is no suite "${unknown}". Choose from: ${known.join(', ')}.`);
    process.exitCode = 2;
    return;
  }
  const cores = cpus();
  console.log(`Node ${process.version}, ${process.platform}, ${cores.length} × ${cores[0]?.model}`);
  for (const name of asked.length > 0 ? asked : known) {
    console.log(`\n== ${name}`);
    try {
      const suite = await import(new URL(`${name}.ts`, folder).href);
      await unlessMissing(suite.default);
    } catch (error) {
      console.error(error);
      process.exitCode = 1;
    }
  }
}
