import type { Command } from 'commander';

export function addIndex(program: Command): void {
  void program;
}
