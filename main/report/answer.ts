import { QUANTITY_NAMES } from '#shared/cohort/compare-values.ts';
import type { Comparison } from '#shared/cohort/comparison.ts';
import { capitalised } from '#shared/text/names.ts';
import { counted, estimateText, fixed, intervalText, scalesText } from '#shared/text/numbers.ts';
import { isCounted, type Contents, type Row } from './contents.ts';
import { html, paragraph, type Markup, type Part } from './markup.ts';
import { DECIMALS, decimalsOf, inFull, NO_ANSWER, pText, rowName } from './wording.ts';

const MOST_NAMED = 6;

const headline = (text: string): Markup => html`<p class="headline">${text}</p>`;

function contrastAnswer(
  { quantity, groups }: Comparison,
  contrast: NonNullable<Comparison['contrast']>,
): Part {
  const { pair, difference, interval, welch, mannWhitney, roc } = contrast;
  const name = QUANTITY_NAMES[quantity];
  const decimals = decimalsOf(difference, interval);
  const [first, second] = pair.map((one) => `“${one}”`);
  const size = fixed(Math.abs(difference), decimals);
  const isClear = interval[0] > 0 || interval[1] < 0;
  const means = pair
    .flatMap((one) => groups.filter((group) => group.name === one))
    .map((one) => `${fixed(one.mean, DECIMALS)} in “${one.name}” (${counted(one.count, 'image')})`);
  return [
    headline(
      isClear
        ? `Mean ${name} is ${size} ${difference > 0 ? 'higher' : 'lower'} in ${second} than in ${first}`
        : `No clear difference in mean ${name} between ${first} and ${second}`,
    ),
    paragraph(
      `The mean is ${means.join(' and ')}.`,
      `The second less the first is ${fixed(difference, decimals)}, with a 95% interval of`,
      `${intervalText(interval, decimals)}. Welch’s test gives ${pText(welch.pValue)}, and`,
      `Mann–Whitney’s ${pText(mannWhitney.pValue)}.`,
      `The ROC area is ${estimateText(roc.area, roc.interval)}` +
        (roc.area < 0.5 ? `, or ${fixed(1 - roc.area, 2)} if low values mark ${second}.` : '.'),
    ),
  ];
}

function groupsAnswer({ quantity, groups }: Comparison): Part {
  const name = QUANTITY_NAMES[quantity];
  if (groups.length > MOST_NAMED)
    return headline(`${capitalised(name)} in ${groups.length} groups`);
  return groups.map(({ mean, interval, count, name: group }) => [
    headline(`Mean ${name} = ${inFull(mean, interval)}`),
    paragraph(`${group} (n = ${count.toLocaleString('en-GB')}).`),
  ]);
}

export const answerOf = ({
  hurst,
  interval,
  scales,
}: Pick<Row, 'hurst' | 'interval' | 'scales'>): string =>
  hurst === null
    ? NO_ANSWER
    : `H = ${inFull(hurst, interval)}${scales ? `, scales ${scalesText(scales)}` : ''}`;

/** A few unrelated results have no mean worth giving, so each is its own answer. */
function eachAnswer({ rows, others }: Contents): Part {
  const all = [
    ...rows.filter(isCounted).map((row) => ({ ...row, name: rowName(row) })),
    ...others.map((run) => ({
      ...run,
      name: [run.imageName, run.regionName].filter(Boolean).join(', '),
    })),
  ];
  if (all.length === 0) return headline('No region has a result');
  if (all.length === 1) return [headline(answerOf(all[0])), paragraph(all[0].name)];
  if (all.length > 4 * MOST_NAMED)
    return headline(`${counted(all.length, 'result')}, listed below`);
  return html`<dl>
    ${all.map(
      ({ name, hurst, interval }) =>
        html`<dt>${name}</dt>
          <dd>${answerOf({ hurst, interval })}</dd>`,
    )}
  </dl>`;
}

/** What the answer leaves out or rests on. */
function caveats({ rows, others, simulated }: Contents, general: number): Markup {
  const kept = rows.filter(({ excluded }) => !excluded);
  const measured = rows.filter(isCounted);
  const counts = [
    [measured.length, 'measured'],
    [kept.filter(({ status }) => status === 'failed').length, 'failed'],
    [kept.filter(({ status }) => status === 'waiting').length, 'not measured'],
    [rows.length - kept.length, 'excluded'],
  ] as const;
  const states = counts
    .filter(([count]) => count > 0)
    .map(([count, state]) => `${count.toLocaleString('en-GB')} ${state}`);
  const warned = [...measured, ...others].filter(({ warnings }) => warnings.length > 0).length;
  const warnings = [
    ...(general > 0 ? [counted(general, 'general warning')] : []),
    ...(warned > 0 ? [`${counted(warned, 'result')} with warnings`] : []),
  ];
  return html`<p class="caveats">
    ${rows.length > 0 && `${counted(rows.length, 'row')}: ${states.join(', ')}.`}
    ${simulated > 0 && `The project holds ${counted(simulated, 'simulated image')}.`}
    ${warnings.length > 0 && html`<a href="#warnings">${warnings.join(', and ')}.</a>`}
  </p>`;
}

/** `general` counts the warnings about the project as a whole. */
export function answer(contents: Contents, comparison: Comparison | null, general: number): Markup {
  const { contrast, groups = [] } = comparison ?? {};
  const lead =
    comparison && groups.length > 0
      ? contrast
        ? contrastAnswer(comparison, contrast)
        : groupsAnswer(comparison)
      : eachAnswer(contents);
  return html`<section class="answer" aria-label="The answer">
    ${lead} ${caveats(contents, general)}
  </section>`;
}
