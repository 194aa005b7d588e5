import type { CurvedRun, Image, Run, Simulation } from '#shared/contract/records.ts';
import { curvedEstimators } from '#shared/estimation/curved/registry.ts';
import { estimators } from '#shared/estimation/registry.ts';
import { catalogue, offerOf } from '#shared/models/catalogue.ts';
import { accuracyText } from '#shared/models/naming.ts';
import { settingText, type Parameter, type Settings } from '#shared/parameters.ts';
import type { ImageHeader } from '#shared/raster/header.ts';
import type { Shape } from '#shared/regions/shape.ts';
import { SPACE_FACTS, spaceParameters } from '#shared/spaces/curved.ts';
import { isCurved } from '#shared/spaces/point-set.ts';
import { capitalised } from '#shared/text/names.ts';
import { counted, significant } from '#shared/text/numbers.ts';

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

const TITLED = { estimate: estimators, simulation: catalogue, 'curved-estimate': curvedEstimators };

export const methodTitle = ({ kind, method }: Pick<Run, 'kind' | 'method'>): string =>
  TITLED[kind][method]?.title ?? method;

function spaceFacts({
  space,
  size,
  source,
}: Pick<Simulation, 'space' | 'size' | 'source'>): Fact[] {
  const title = isCurved(space) ? SPACE_FACTS[space].title : capitalised(space);
  const place: Fact = ['Space', `${title}, ${size.join(' × ')}`];
  return source ? [place, ['Read from', source.name]] : [place];
}

function simulationFacts(simulation: Simulation): Fact[] {
  const { model, space, settings, seed, count, method = '' } = simulation;
  const isKnown = catalogue[model]?.spaces.some((one) => one === space);
  const offer = isKnown ? offerOf(simulation) : undefined;
  const synthesis = offer?.methods[method];
  const parameters = { ...offer?.parameters, ...offer?.spaceParameters, ...synthesis?.parameters };
  return [
    ['Model', methodTitle({ kind: 'simulation', method: model })],
    ...settingFacts(settings, parameters),
    ...spaceFacts(simulation),
    ['Fields', String(count ?? 1)],
    ['Seed', String(seed)],
    ['Method', synthesis?.title ?? method],
  ];
}

function curvedRequestFacts(run: CurvedRun): Fact[] {
  const { data, method, settings } = run.request;
  const own = settingFacts(settings, curvedEstimators[method]?.parameters);
  const origin =
    'values' in data
      ? [
          ...spaceFacts(data),
          ...settingFacts(data.settings, spaceParameters(data.space, data.source?.kind)),
        ]
      : simulationFacts(data);
  // The neighbours method has a setting of the same name as the likelihood's.
  const labelled = own.map(([label, value]): Fact => [`${label} of the fit`, value]);
  return [['Estimator', methodTitle(run)], ...labelled, ...origin];
}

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
  if (run.kind === 'curved-estimate') return curvedRequestFacts(run);
  return [
    ...simulationFacts({ ...run.request, method: run.result.method }),
    ['Accuracy', capitalised(accuracyText(run.result))],
  ];
}

/** What it takes to trace a run. */
export function provenanceFacts(run: Run): Fact[] {
  const hash: Fact =
    run.kind !== 'simulation'
      ? ['Input SHA-256', run.inputSha256 ?? 'None']
      : ['Output SHA-256', run.result.sha256];
  return [['Project', run.projectName], ['App version', run.appVersion], hash];
}
