import type { Command } from 'commander';

export function addStudy(program: Command): void {
  void program;
}
