import { spawn } from 'node:child_process';
import { newerNode } from './newer-node.ts';
import { supervise } from './supervise.ts';

function refuse(): void {
  console.error(
    `Hurst Studio needs Node 22.14 or later, and this is Node ${process.versions.node}. ` +
      'Install Node 24 from https://nodejs.org and run it again.',
  );
  process.exitCode = 1;
}

/** Runs `script` on the `node` package's Node, and ends this process the way that one ends. */
export async function handOver(script: string, args: string[]): Promise<void> {
  const node = newerNode(script);
  // Another project's `node` package may be an old one, which must not hand over to itself.
  if (node === null || node === process.execPath) return refuse();
  try {
    const { status, signal } = await supervise(
      spawn(node, [script, ...args], { stdio: 'inherit' }),
    );
    process.exitCode = status;
    if (signal) process.kill(process.pid, signal);
  } catch {
    refuse();
  }
}
