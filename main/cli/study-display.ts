import { planFacts } from '#shared/study/facts.ts';
import { cellText, figureText } from '#shared/study/report.ts';
import type { Exported } from '../services/study-export.ts';
import type { StoredStudy } from '../store/studies.ts';
import { print, printTable } from './output.ts';

export function printStudy({ id, name, tally }: Exported): void {
  const { columns, rows, slopes, notes } = tally.report();
  printTable([
    ['Study', id === undefined ? name : `${name} (number ${id})`],
    ...planFacts(tally.design.plan),
    ['Fields', `${tally.done} of ${tally.total}`],
  ]);
  print('\n');
  printTable([
    columns.map(({ label }) => label),
    ...rows.map((row) => columns.map((column) => cellText(row, column))),
  ]);
  if (slopes.length > 0) {
    print('\n');
    printTable([
      ['Curve', 'Slope', 'By theory'],
      ...slopes.map(({ label, slope, error, theory }) => [
        label,
        figureText(slope, error),
        `${theory ?? ''}`,
      ]),
    ]);
  }
  print(`\n${['± gives one Monte Carlo standard error.', ...notes].join('\n')}\n`);
}

export function printStudyList(studies: StoredStudy[]): void {
  printTable([
    ['study', 'project', 'name', 'fields', 'created'],
    ...studies.map(({ id, projectName, name, done, total, createdAt }) => [
      String(id),
      projectName,
      name,
      `${done} of ${total}`,
      createdAt,
    ]),
  ]);
}
