import type { Image, Run } from '#shared/contract/records.ts';
import { estimators } from '#shared/estimation/registry.ts';
import { accuracyText } from '#shared/models/naming.ts';
import { models } from '#shared/models/registry.ts';
import { settingText, type Parameter, type Settings } from '#shared/parameters.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import type { Shape } from '#shared/regions/shape.ts';
import { capitalised } from './names.ts';
import { counted, significant } from './numbers.ts';

export type Fact = [label: string, value: string];

const FORMATS: Partial<Record<ImageHeader['format'], string>> = {
  nifti: 'NIfTI',
  npy: 'NumPy array',
  simulated: 'Simulated field',
};

const SPACING_SOURCES = {
  PixelSpacing: 'PixelSpacing',
  ImagerPixelSpacing: 'ImagerPixelSpacing (at the detector, so magnified)',
  pixdim: 'NIfTI pixdim',
};

function spacingFacts({ pixelSpacingMm, spacingSource }: ImageHeader): Fact[] {
  if (!pixelSpacingMm) return [['Pixel size', 'Not known, so scales are in pixels']];
  const [down, across] = pixelSpacingMm.map((length) => significant(length, 4));
  const facts: Fact[] = [['Pixel size', `${across} mm wide, ${down} mm high`]];
  return spacingSource ? [...facts, ['Taken from', SPACING_SOURCES[spacingSource]]] : facts;
}

export function imageFacts({ header }: Image): Fact[] {
  const frames = header.frames > 1 ? `, ${counted(header.frames, 'frame')}` : '';
  return [
    ['Format', FORMATS[header.format] ?? header.format.toUpperCase()],
    ['Size', `${header.width} × ${header.height} px${frames}`],
    ...spacingFacts(header),
    ['Depth', counted(header.bitsStored, 'bit')],
    ['Photometric', header.photometric],
    ['Compression', header.lossy ? 'Lossy' : 'None or lossless'],
  ];
}

export function shapeText(shape: Shape | null): string {
  if (!shape) return 'Whole image';
  if (shape.kind === 'mask') return `Mask, ${shape.width} × ${shape.height} px`;
  if (shape.kind === 'polygon') return `Polygon with ${shape.points.length} corners`;
  const kind = shape.kind === 'ellipse' ? 'Ellipse' : 'Rectangle';
  return `${kind}, ${shape.width} × ${shape.height} px at ${shape.x}, ${shape.y}`;
}

const INPUT_LABELS: Partial<Record<string, string>> = { series: 'Read as', volume: 'All frames' };

/** A run may come from another version of the app, with settings that this one does not know. */
function settingFacts(settings: Settings, known: Partial<Record<string, Parameter>> = {}): Fact[] {
  const given = Object.entries(settings).filter(([, value]) => value !== null);
  return given.map(([name, value]) => {
    const control = known[name]?.control;
    const choices = control && 'choices' in control ? control.choices : [];
    const choice = choices.find((option) => option.value === value);
    const text = value === true ? 'Yes' : (choice?.label ?? settingText(value));
    return [known[name]?.label ?? INPUT_LABELS[name] ?? name, text];
  });
}

export function methodTitle({ kind, method }: Pick<Run, 'kind' | 'method'>): string {
  return (kind === 'estimate' ? estimators : models)[method]?.title ?? method;
}

export const synthesisTitle = (model: string, method: string): string =>
  models[model]?.methods[method]?.title ?? method;

/** What was asked for. */
export function requestFacts(run: Run): Fact[] {
  if (run.kind === 'estimate') {
    const { method, settings, shape, frame } = run.request;
    return [
      ['Method', methodTitle(run)],
      ...settingFacts(settings, estimators[method]?.parameters),
      ['Shape', shapeText(shape)],
      ['Frame', String(frame + 1)],
    ];
  }
  const { model, settings, size, space, seed, count } = run.request;
  const { method } = run.result;
  const parameters = {
    ...models[model]?.parameters,
    ...models[model]?.methods[method]?.parameters,
  };
  return [
    ['Model', methodTitle(run)],
    ...settingFacts(settings, parameters),
    ['Space', `${capitalised(space)}, ${size.join(' × ')}`],
    ['Fields', String(count ?? 1)],
    ['Seed', String(seed)],
    ['Method', synthesisTitle(model, method)],
    ['Accuracy', capitalised(accuracyText(run.result))],
  ];
}

/** What it takes to trace a run. */
export function provenanceFacts(run: Run): Fact[] {
  const hash: Fact =
    run.kind === 'estimate'
      ? ['Input SHA-256', run.inputSha256 ?? 'None']
      : ['Output SHA-256', run.result.sha256];
  return [['Project', run.projectName], ['App version', run.appVersion], hash];
}
