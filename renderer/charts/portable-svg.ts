const SVG = 'http://www.w3.org/2000/svg';

/** The inherited properties that the page's style sheets may have set. */
const INHERITED = [
  'stroke-width',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'paint-order',
  'font-size',
  'font-weight',
  'text-anchor',
];
const OF_THE_PAGE =
  /^(class|style|role|aria-|xmlns|data-|ecmeta_|pointer-events|dominant-baseline|font-f)/;

export function svgElement(tag: string, attributes: Record<string, string | number>): SVGElement {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  return element;
}

/** A computed colour as SVG 1.1 has it, which is all that drawing programs can be trusted with. */
export function plainColour(computed: string): { colour: string; alpha: number } {
  if (!/^(rgb|color\(srgb)/.test(computed)) return { colour: computed, alpha: 1 };
  const [red, green, blue, alpha = 1] = (computed.match(/[\d.]+(e-\d+)?/g) ?? []).map(Number);
  const full = computed.startsWith('rgb') ? 1 : 255;
  const hex = (part: number): string =>
    Math.round(part * full)
      .toString(16)
      .padStart(2, '0');
  return { colour: `#${[red, green, blue].map(hex).join('')}`, alpha };
}

function looksOf(element: Element): Record<string, string> {
  const style = getComputedStyle(element);
  const looks = Object.fromEntries(
    INHERITED.map((name) => [name, style.getPropertyValue(name).replaceAll('px', '')]),
  );
  for (const paint of ['fill', 'stroke']) {
    const { colour, alpha } = plainColour(style.getPropertyValue(paint));
    looks[paint] = colour;
    looks[`${paint}-opacity`] = `${alpha * Number(style.getPropertyValue(`${paint}-opacity`))}`;
  }
  return looks;
}

function copyOf(element: Element, inherited: Record<string, string>): SVGElement {
  const kept = [...element.attributes].filter(({ name }) => !OF_THE_PAGE.test(name));
  const copy = svgElement(element.tagName, {});
  for (const { namespaceURI, name, value } of kept) copy.setAttributeNS(namespaceURI, name, value);
  const looks = looksOf(element);
  for (const [name, value] of Object.entries(looks)) {
    if (value === inherited[name]) copy.removeAttribute(name);
    else copy.setAttribute(name, value);
  }
  // Word and Illustrator know no baseline but the alphabetic one.
  if (element.tagName === 'text' && getComputedStyle(element).dominantBaseline === 'central')
    copy.setAttribute('dy', '0.35em');
  for (const child of element.childNodes) {
    if (child instanceof Text) copy.append(child.data);
    else if (child instanceof Element && child.tagName !== 'style')
      copy.append(copyOf(child, looks));
  }
  return copy;
}

/** A copy of a drawing on the page that needs no style sheet, at the size that it has there. */
export function portableCopy(drawing: SVGSVGElement, x: number, y: number): SVGElement {
  const { width, height } = drawing.getBoundingClientRect();
  const copy = copyOf(drawing, {});
  for (const [name, value] of Object.entries({ x, y, width, height, overflow: 'visible' }))
    copy.setAttribute(name, `${value}`);
  return copy;
}
