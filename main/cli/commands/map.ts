import type { Command } from 'commander';

export function addMap(program: Command): void {
  void program;
}
