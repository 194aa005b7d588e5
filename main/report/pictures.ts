import { estimateChart } from '#shared/charts/estimate-chart.ts';
import { counted, fixed } from '#shared/text/numbers.ts';
import { answerOf } from './answer.ts';
import type { Contents, Picture, Row, Thumbnail } from './contents.ts';
import { PAPER, type DrawChart } from './draw-chart.ts';
import { commandBox, html, paragraph, section, type Markup, type Part } from './markup.ts';
import { DECIMALS, rowName } from './wording.ts';

const MOST_CAPTIONS = 3;

function outline(shape: Thumbnail['marks'][number]['shape']): Part {
  if (!shape) return null;
  if (shape.kind === 'polygon') {
    const points = shape.points.map((point) => point.map((at) => at.toFixed(1)).join());
    return html`<polygon points="${points.join(' ')}" />`;
  }
  const { x, y, width, height } = shape;
  const [rx, ry] = [width / 2, height / 2];
  return shape.kind === 'ellipse'
    ? html`<ellipse cx="${x + rx}" cy="${y + ry}" rx="${rx}" ry="${ry}" />`
    : html`<rect x="${x}" y="${y}" width="${width}" height="${height}" />`;
}

/** The regions are numbered when there are several. */
function drawing({ thumbnail, width, height, rows }: Picture, name: string): Markup {
  if (typeof thumbnail === 'string') return html`<p class="lost">No picture. ${thumbnail}</p>`;
  const { png, shown, marks } = thumbnail;
  const [across, down] = [shown.width / width, shown.height / height];
  const letter = 2.4 * Math.max(shown.width, shown.height) ** 0.33;
  const labels = marks.map(({ x, y }, i) => {
    const at = [x * across + 2, Math.max(y * down - 3, letter)].map((one) => one.toFixed(1));
    return html`<text x="${at[0]}" y="${at[1]}" font-size="${letter.toFixed(1)}">${rows[i]}</text>`;
  });
  return html`<svg
    class="picture"
    viewBox="0 0 ${shown.width} ${shown.height}"
    role="img"
    aria-label="${name}, with ${counted(rows.length, 'region')} outlined"
  >
    <image
      width="${shown.width}"
      height="${shown.height}"
      preserveAspectRatio="none"
      href="data:image/png;base64,${png}"
    />
    <g transform="scale(${across.toPrecision(6)} ${down.toPrecision(6)})">
      ${marks.map(({ shape }) => outline(shape))}
    </g>
    ${rows.length > 1 && labels}
  </svg>`;
}

const frameText = ({ frame }: Picture): string => (frame === null ? '' : `, frame ${frame + 1}`);

function tile(picture: Picture, rows: Row[]): Markup {
  const [{ file, group }] = rows;
  const lines = rows.slice(0, MOST_CAPTIONS).map(({ number, hurst, warnings }) => {
    const answer = hurst === null ? 'no H' : `H = ${fixed(hurst, DECIMALS)}`;
    return html`<br /><b>${number}</b> ${answer} ${warnings.length > 0 && html`<i>warning</i>`}`;
  });
  const rest = rows.length - MOST_CAPTIONS;
  return html`<figure>
    ${drawing(picture, file)}
    <figcaption>
      ${file}${frameText(picture)}${group !== null && html`<br />${group}`}${lines}
      ${rest > 0 && `and ${rest} more`}
    </figcaption>
  </figure>`;
}

function card(picture: Picture, rows: Row[], draw: DrawChart): Part {
  return rows.map((row) => {
    if (!row.detail) return null;
    const { estimate, command, sha256 } = row.detail;
    return html`<article>
      <h3>${row.number}. ${rowName(row)}${frameText(picture)}</h3>
      ${paragraph(answerOf(row))}
      <div class="pairs">
        <figure>${drawing(picture, row.file)}</figure>
        ${draw(estimateChart(estimate, PAPER))}
      </div>
      ${row.warnings.map(({ message }) => html`<p class="warning">${message}</p>`)}
      ${commandBox(command.lines)}
      <p class="small">${command.note} ${sha256 && `SHA-256 of the input: ${sha256}`}</p>
    </article>`;
  });
}

export function picturesSection({ pictures, picturable, rows }: Contents, draw: DrawChart): Part {
  if (pictures.length === 0) return null;
  const rowsOn = (picture: Picture): Row[] => picture.rows.map((number) => rows[number - 1]);
  const note = html`<p class="small">
    Each picture is reduced, and has its own grey scale. Regions are outlined in yellow.
    ${
      pictures.length < picturable &&
      `These are ${pictures.length} of ${picturable.toLocaleString('en-GB')}, taken from each group in turn, those with warnings first.`
    }
  </p>`;
  const body = rows.some(({ detail }) => detail)
    ? pictures.map((picture) => card(picture, rowsOn(picture), draw))
    : html`<div class="tiles">${pictures.map((picture) => tile(picture, rowsOn(picture)))}</div>`;
  return section('Images and regions', note, body);
}
