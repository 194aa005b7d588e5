import { compareGroups } from '#shared/cohort/compare.ts';
import type { Comparison } from '#shared/cohort/comparison.ts';
import { answer } from './answer.ts';
import { MOST_DETAILED, type Contents } from './contents.ts';
import { loadCharts } from './draw-chart.ts';
import { groupsSection } from './groups.ts';
import { html, Markup } from './markup.ts';
import { methodsSection } from './methods.ts';
import { picturesSection } from './pictures.ts';
import { repeatingSection } from './repeating.ts';
import { leftOutSection, resultsSection, warningsSection } from './results.ts';
import { STYLE } from './style.ts';

/** Whatever the page came to hold, a browser would run none of it and fetch nothing. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

const NOT_A_DEVICE =
  'Hurst Studio is a research tool, not a medical device. Nothing in this report is a diagnosis.';

/** Null for a few regions with no groups, which are reported one by one. */
function comparisonOf({ cases, choice }: Contents): Comparison | null {
  const isGrouped = cases.some(({ group }) => group);
  if (!isGrouped && cases.length <= MOST_DETAILED) return null;
  const comparison = compareGroups(cases, choice);
  const warnings = comparison.warnings.filter(({ code }) => isGrouped || code !== 'one-group');
  return { ...comparison, warnings };
}

export async function reportPage(contents: Contents): Promise<string> {
  const { project, version, madeAt } = contents;
  const draw = await loadCharts();
  const comparison = comparisonOf(contents);
  const general = [...contents.warnings, ...(comparison?.warnings ?? [])];
  const made = `${madeAt.slice(0, 16).replace('T', ' ')} UTC`;
  const pictures = picturesSection(contents, draw);
  const results = resultsSection(contents);
  const methods = [methodsSection(contents, comparison), repeatingSection(contents)];
  // Long lists come last, so that the first pages can be read alone.
  const isLong = contents.cases.length > MOST_DETAILED;
  return html`<!doctype html>
    <html lang="en-GB">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${project.name}: Hurst index report</title>
        ${new Markup(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <main>
          <header>
            <h1>${project.name}</h1>
            <p>Hurst index report, made on ${made} by Hurst Studio ${version}</p>
          </header>
          ${[
            answer(contents, comparison, general.length),
            comparison && groupsSection(comparison, draw),
            warningsSection(contents, general),
            leftOutSection(contents),
            isLong ? [methods, pictures, results] : [results, pictures, methods],
          ]}
          <footer>${NOT_A_DEVICE}</footer>
        </main>
      </body>
    </html>`.text;
}
