import { HurstError } from '#shared/errors.ts';
import { palette } from '../theme.ts';
import { portableCopy, svgElement } from './portable-svg.ts';

/** What a saved chart is made of, as it stands on the page. */
export interface ChartParts {
  label: string;
  heading: string;
  /** Each holds a mark, as an SVG, and its name. */
  legend: Element[];
  drawing: SVGSVGElement;
  note: string;
}

export interface ChartSheet {
  svg: string;
  width: number;
  height: number;
}

/** The others are narrower than Inter, so text that fits on the screen fits in the file. */
const FONTS = "Inter, 'Helvetica Neue', Helvetica, Arial, 'Liberation Sans', sans-serif";
const MARGIN = 16;
const LEAST_WIDTH = 320;
const LINE = 17;
/** Room to spare, for a reader whose last resort is a wide font. */
const SLACK = 1.08;
/** 384 dots an inch, which is more than journals ask for. */
const PNG_SCALE = 4;
const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function widthOf(text: string, size: number): number {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) return text.length * size;
  context.font = `${size}px ${getComputedStyle(document.body).fontFamily}`;
  return SLACK * context.measureText(text).width;
}

function wrap(text: string, size: number, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer, size) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Lays out the heading, legend, drawing and note one below another, on a background. */
export function chartSheet({ label, heading, legend, drawing, note }: ChartParts): ChartSheet {
  const { text: ink, muted, panel } = palette.value;
  const size = drawing.getBoundingClientRect();
  const keys = legend.map((key) => {
    const [mark, name] = [key.querySelector('svg'), key.textContent.trim()];
    const indent = mark ? mark.getBoundingClientRect().width + 5 : 0;
    return { mark, name, indent, length: indent + widthOf(name, 11) };
  });
  const inner = Math.ceil(Math.max(LEAST_WIDTH, size.width, ...keys.map(({ length }) => length)));
  const parts: SVGElement[] = [];
  let y = MARGIN;

  function write(text: string, x: number, style: Record<string, string | number>): void {
    parts.push(svgElement('text', { x: MARGIN + x, y: y + 12, ...style }));
    parts[parts.length - 1].textContent = text;
  }
  const small = { fill: muted, 'font-size': 11 };

  for (const line of wrap(heading, 14, inner)) {
    write(line, 0, { fill: ink, 'font-size': 13, 'font-weight': 600 });
    y += LINE + 2;
  }
  let x = 0;
  for (const { mark, name, indent, length } of keys) {
    if (x > 0 && x + length > inner) [x, y] = [0, y + LINE];
    const middle = y + 8 - (mark?.getBoundingClientRect().height ?? 0) / 2;
    if (mark) parts.push(portableCopy(mark, MARGIN + x, middle));
    write(name, x + indent, small);
    x += length + 12;
  }
  if (keys.length > 0) y += LINE + 4;
  parts.push(portableCopy(drawing, MARGIN + (inner - size.width) / 2, y));
  y += size.height + 4;
  for (const line of wrap(note, 11, inner)) {
    write(line, 0, small);
    y += LINE;
  }

  const [width, height] = [inner + 2 * MARGIN, Math.ceil(y) + MARGIN - 4];
  const viewBox = `0 0 ${width} ${height}`;
  const sheet = svgElement('svg', { width, height, viewBox, role: 'img', 'font-family': FONTS });
  const title = svgElement('title', {});
  title.textContent = label;
  sheet.append(title, svgElement('rect', { width, height, fill: panel }), ...parts);
  const markup = new XMLSerializer().serializeToString(sheet).replace(NOT_XML, '\ufffd');
  return { svg: `<?xml version="1.0" encoding="UTF-8"?>\n${markup}\n`, width, height };
}

export async function pngOf({ svg, width, height }: ChartSheet): Promise<Uint8Array> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * width, PNG_SCALE * height);
  const context = canvas.getContext('2d');
  if (!context) throw new HurstError('too-large', 'The chart is too large for a PNG. Save an SVG.');
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
