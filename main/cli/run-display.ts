import type { Run, RunSummary, Simulation } from '#shared/contract/records.ts';
import type { RunCommand } from '#shared/contract/reports.ts';
import { accuracyText } from '#shared/models/naming.ts';
import { settingText } from '#shared/parameters.ts';
import { boundsOf } from '#shared/regions/spans.ts';
import { printCurvedEstimates } from './curved-display.ts';
import { intervalText, printEstimates } from './estimate-display.ts';
import { print, printTable } from './output.ts';

export function printRunList(runs: RunSummary[]): void {
  printTable([
    ['run', 'date', 'project', 'image', 'region', 'method', 'H', '95% interval', 'warnings'],
    ...runs.map((run) => [
      String(run.id),
      run.createdAt.slice(0, 10),
      run.projectName,
      run.imageName,
      run.regionName ?? '-',
      run.method,
      run.hurst?.toFixed(3) ?? (run.kind === 'simulation' ? '-' : 'none'),
      run.interval ? intervalText(run.interval) : '-',
      run.warnings.map(({ code }) => code).join(' '),
    ]),
  ]);
}

const placeRows = ({
  space,
  size,
  source,
}: Pick<Simulation, 'space' | 'size' | 'source'>): string[][] => [
  ['space', space],
  ['from', source?.name ?? ''],
  ['size', size.join('×')],
];

function particulars(run: Run): string[][] {
  if (run.kind === 'curved-estimate') {
    const { data } = run.request;
    return [
      ...placeRows(data),
      ...Object.entries(data.settings).map(([name, value]) => [name, settingText(value)]),
      'values' in data ? ['column', data.column ?? ''] : ['seed', String(data.seed)],
      ['values SHA-256', run.inputSha256 ?? ''],
    ];
  }
  if (run.kind === 'simulation') {
    return [
      ...placeRows(run.request),
      ['seed', String(run.request.seed)],
      ['synthesis', `${run.result.method}, ${accuracyText(run.result)}`],
      ['values SHA-256', run.result.sha256],
    ];
  }
  const { shape, frame } = run.request;
  const where = shape ? `${shape.kind} ${Object.values(boundsOf(shape)).join(',')}` : 'whole frame';
  return [
    ['region', `${run.regionName ?? ''} (${where})`],
    ['frame', String(frame)],
    ['input SHA-256', run.inputSha256 ?? ''],
  ];
}

export function printRun(run: Run): void {
  const rows = [
    ['run', String(run.id)],
    ['project', run.projectName],
    ['image', run.imageName],
    ['method', run.method],
    ...Object.entries(run.request.settings).map(([name, value]) => [name, settingText(value)]),
    ...particulars(run),
    ['made', `${run.createdAt} by version ${run.appVersion}`],
    ['tags', run.tags.join(', ')],
    ['note', run.note],
  ];
  printTable(rows.filter(([, value]) => value !== ''));
  if (run.kind === 'simulation') return;
  print('\n');
  if (run.kind === 'curved-estimate')
    printCurvedEstimates([{ file: run.imageName, ...run.result }]);
  else printEstimates([{ file: run.imageName, ...run.result }]);
}

export function printCommand({ lines, note }: RunCommand): void {
  print('\n');
  printTable(
    ['To repeat this run:', ...lines.map((line) => `  ${line}`), ...(note ? [note] : [])].map(
      (line) => [line],
    ),
  );
}
