import { PAPER } from './draw-chart.ts';

const { text, muted, line, font } = PAPER;

/** A4 and Letter both hold the same column, so the screen shows what is printed. */
export const STYLE = `
@page {
  margin: 15mm 14mm 17mm;
  @bottom-left { content: 'Hurst Studio is a research tool, not a medical device.'; font: 8pt ${font}; color: ${muted}; }
  @bottom-right { content: counter(page) ' of ' counter(pages); font: 8pt ${font}; color: ${muted}; }
}
* { box-sizing: border-box; print-color-adjust: exact; }
body { margin: 0; color: ${text}; background: #fff; font: 12px/1.5 ${font}; overflow-wrap: anywhere; }
@media screen { main { max-width: 880px; margin: auto; padding: 36px 24px 48px; } body { font-size: 14px; } }
h1 { margin: 0; font-size: 1.9em; line-height: 1.2; }
h2 { margin: 1.6em 0 .5em; padding-bottom: .2em; border-bottom: 1.5px solid ${text}; font-size: 1.2em; }
h3 { margin: 0; font-size: 1em; }
h2, h3, h2 + p, h3 + p { break-after: avoid; }
p { margin: .45em 0; }
a { color: #7a4f00; font-weight: 600; }
header p, .small, figcaption, .caveats, footer, dt, .lost { color: ${muted}; }
.small, figcaption, footer { font-size: .84em; }
ul { padding-left: 1.2em; }
footer { margin-top: 2em; padding-top: .6em; border-top: 1px solid ${line}; }
.answer { margin-top: 1.1em; padding: .6em 1.1em; border-left: 4px solid #0b7285; background: #eef6f8; }
.headline { font-size: 1.35em; font-weight: 700; line-height: 1.3; }
dl { display: grid; grid-template-columns: fit-content(45%) 1fr; gap: .2em 1.2em; margin: .45em 0; }
dd { margin: 0; font-weight: 700; }
.warning { padding: .35em .8em; border-left: 3px solid #c98a00; background: #fdf5e1; font-size: .92em; }
table { width: 100%; margin: .5em 0 1em; border-collapse: collapse; font-size: .84em; line-height: 1.35; }
th, td { padding: .25em .9em .25em 0; border-bottom: 1px solid ${line}; text-align: left; vertical-align: top; }
th { color: ${muted}; vertical-align: bottom; overflow-wrap: normal; }
td { min-width: 6.5em; }
td.n { min-width: 0; white-space: nowrap; font-variant-numeric: tabular-nums; }
tr, figure, article .pairs, ul, pre, .warning { break-inside: avoid; }
pre, code { font: .86em/1.5 ui-monospace, Menlo, Consolas, monospace; }
pre { margin: .5em 0; padding: .5em .8em; background: #f2f4f7; white-space: pre-wrap; }
pre span, code { white-space: nowrap; }
figure { margin: 0; min-width: 0; }
svg { display: block; width: 100%; height: auto; }
.pairs { display: grid; grid-template-columns: 1fr 1fr; gap: 1em 1.6em; }
article { padding: .8em 0 .5em; border-bottom: 1px solid ${line}; }
article .chart h3 { display: none; }
.picture { aspect-ratio: 7 / 5.2; overflow: visible; }
.picture g * { fill: none; stroke: #ffc20a; stroke-width: 1.5px; vector-effect: non-scaling-stroke; }
.picture text { fill: #ffc20a; stroke: #000; stroke-width: 2.5px; paint-order: stroke; font-weight: 700; }
.tiles { display: grid; grid-template-columns: repeat(7, 1fr); gap: .7em .6em; }
.tiles .picture { aspect-ratio: 1; background: #14171c; }
.tiles figcaption { margin-top: .2em; font-size: .68em; line-height: 1.3; }
.tiles i { color: #7a4f00; }
`;
