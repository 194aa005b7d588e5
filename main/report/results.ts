import { someOf } from '#shared/estimation/curved/sample.ts';
import type { Warning } from '#shared/estimation/estimate.ts';
import { fixed, scalesText } from '#shared/text/numbers.ts';
import { isCounted, MOST_DETAILED, type Contents, type Row } from './contents.ts';
import { commandBox, html, section, table, type Column, type Part } from './markup.ts';
import { DECIMALS, hurstText } from './wording.ts';

const numeric = true;
const MOST_ROWS_NAMED = 20;

const codesOf = ({ warnings }: { warnings: Warning[] }): string =>
  [...new Set(warnings.map(({ code }) => code))].join(', ');

const NAMES: Column<Row>[] = [
  { heading: 'Row', numeric, cell: ({ number }) => number },
  { heading: 'File', cell: ({ file }) => file },
  {
    heading: 'Region',
    cell: ({ regionName, adjusted }) => [regionName, adjusted && ' (adjusted)'],
  },
  { heading: 'Group', cell: ({ group }) => group },
];

const along = (heading: string, key: 'horizontal' | 'vertical'): Column<Row> => ({
  heading,
  numeric,
  cell: (row) => row[key] !== null && fixed(row[key], DECIMALS),
});

export function resultsSection({ rows, others }: Contents): Part {
  const measured = rows.filter(isCounted);
  const columns: Column<Row>[] = [
    ...NAMES,
    { heading: 'H (95% interval)', numeric, cell: hurstText },
    along('Horizontal', 'horizontal'),
    along('Vertical', 'vertical'),
    { heading: 'Scales', numeric, cell: ({ scales }) => scales && scalesText(scales) },
    { heading: 'Warnings', cell: codesOf },
    { heading: 'Run', numeric, cell: ({ runId }) => runId },
  ];
  // A long table says once what every row has, which leaves each row room for one line.
  const common = columns.filter(
    ({ heading, cell }) =>
      measured.length > MOST_DETAILED &&
      ['Region', 'Scales'].includes(heading) &&
      new Set(measured.map((row) => String(cell(row)))).size === 1,
  );
  const ofImages = [
    common.length > 0 &&
      html`<p class="small">
        ${common.map(({ heading, cell }) => [`${heading} of every row: `, cell(measured[0]), '. '])}
      </p>`,
    table(
      measured,
      columns.filter((column) => !common.includes(column)),
    ),
  ];
  const ofOthers = table(others, [
    { heading: 'Run', numeric, cell: ({ id }) => id },
    { heading: 'Values', cell: ({ imageName }) => imageName },
    { heading: 'Part', cell: ({ regionName }) => regionName },
    { heading: 'Method', cell: ({ method }) => method },
    { heading: 'H (95% interval)', numeric, cell: hurstText },
    { heading: 'Warnings', cell: codesOf },
  ]);
  const commands = others.flatMap(({ command }) => command?.lines ?? []);
  return [
    measured.length > 0 && section('Results', ofImages),
    others.length > 0 &&
      section('Signals and other spaces', ofOthers, commands.length > 0 && commandBox(commands)),
  ];
}

/** One line a kind. Figures within a message differ from row to row, so the first stands for all. */
export function warningsSection({ rows, others }: Contents, general: Warning[]): Part {
  const warned = rows.filter((row) => isCounted(row) && row.warnings.length > 0);
  const beside = warned.filter(({ detail }) => detail).map(({ number }) => number);
  const all = [
    ...warned
      .filter(({ detail }) => !detail)
      .map(({ warnings, number }) => ({ warnings, place: `${number}` })),
    ...others.map(({ warnings, id }) => ({ warnings, place: `run ${id}` })),
  ].flatMap(({ warnings, place }) => warnings.map((warning) => ({ ...warning, place })));
  if (all.length + general.length + beside.length === 0) return null;
  const placesOf = (kind: typeof all): string[] => [...new Set(kind.map(({ place }) => place))];
  const byKind = table(
    [...Map.groupBy(all, ({ code }) => code).values()].sort((a, b) => b.length - a.length),
    [
      { heading: 'Warning', numeric, cell: ([{ code }]) => code },
      { heading: 'Results', numeric, cell: (kind) => placesOf(kind).length },
      { heading: 'As given for the first', cell: ([{ message }]) => message },
      { heading: 'Rows', cell: (kind) => someOf(placesOf(kind), MOST_ROWS_NAMED) },
    ],
  );
  return html`<section id="warnings">
    <h2>Warnings</h2>
    ${general.map(({ message }) => html`<p class="warning">${message}</p>`)}
    ${all.length > 0 && byKind}
    ${beside.length > 0 && html`<p>Rows with warnings beside their pictures: ${beside.join(', ')}.</p>`}
  </section>`;
}

function whyLeftOut(row: Row): string {
  const reason = row.failure && ` ${row.failure.message}`;
  if (!row.excluded)
    return row.status === 'failed' ? `Failed.${reason ?? ''}` : 'Not measured yet.';
  return `Excluded by the user.${reason ?? (row.status === 'measured' ? ` H: ${hurstText(row)}.` : '')}`;
}

export function leftOutSection({ rows }: Contents): Part {
  const left = rows.filter((row) => !isCounted(row));
  if (left.length === 0) return null;
  return section('Rows left out', table(left, [...NAMES, { heading: 'Why', cell: whyLeftOut }]));
}
