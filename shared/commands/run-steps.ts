// The words that follow `hurst` in each call that repeats a run.
import type { CurvedRun, EstimateRun, Run, Simulation } from '../contract/records.ts';
import { curvedEstimators } from '../estimation/curved/registry.ts';
import { estimators } from '../estimation/registry.ts';
import { catalogue, offerOf } from '../models/catalogue.ts';
import { isSignal, type ImageHeader } from '../raster/header.ts';
import type { Shape } from '../regions/shape.ts';
import { spaceParameters } from '../spaces/curved.ts';
import { isCurved } from '../spaces/point-set.ts';
import type { Source } from '../spaces/source.ts';
import { fileWord, flag, NoFlags, settingFlags, shapeFlags } from './flags.ts';

/** What an estimate measured. A simulated image comes with its simulation, if that is kept. */
export interface Origin {
  header: ImageHeader;
  simulation?: Simulation;
}

export interface Steps {
  calls: string[][];
  /** The user's files that they read. */
  files: string[];
}

/** A very narrow array is read as columns of signals or of coordinates, and not as a field. */
const isNarrow = (size: number[]): boolean =>
  Math.min(...size) <= 8 || Math.max(...size) >= 50 * Math.min(...size);

const fieldFile = ({ id }: Run): string => `run-${id}.npy`;
const baseName = (path: string): string => path.replace(/^.*[\\/]/, '');

function known<T>(table: Record<string, T>, name: string): T {
  if (Object.hasOwn(table, name)) return table[name];
  throw new NoFlags('it uses a method that this version does not know');
}

/** A table can look like both edges and a matrix. A Newick tree takes no such flag. */
function sourceFlags(source: Source): string[] {
  const isEdgeTable =
    source.kind === 'graph' &&
    (source.edges.length >= source.labels.length || /\.(csv|tsv|npy)$/i.test(source.name));
  const readAs = source.kind === 'matrix' ? 'matrix' : isEdgeTable ? 'edges' : null;
  return [...flag('from', source.name), ...flag('readAs', readAs)];
}

function simulationSteps(simulation: Simulation, out: string): Steps {
  const { model, space, size, source, method = '', seed, count, settings } = simulation;
  known(catalogue, model);
  const offer = offerOf(simulation);
  const { parameters } = known(offer.methods, method);
  const call = [
    ...['simulate', model, ...flag('space', space)],
    ...(source ? sourceFlags(source) : flag('size', size.join('x'))),
    ...flag('method', method),
    ...settingFlags(settings, { ...offer.parameters, ...offer.spaceParameters, ...parameters }),
    ...[...flag('seed', seed), ...flag('count', count), ...flag('out', out)],
  ];
  return { calls: [call], files: source ? [source.name] : [] };
}

/** Draws a field into a file, for a second call to measure. */
function drawingSteps(simulation: Simulation | undefined, out: string): Steps {
  if (!simulation) throw new NoFlags('its image was simulated, and has no file');
  if (simulation.count !== null || (!simulation.source && isNarrow(simulation.size))) {
    throw new NoFlags('its field would not be read back from a file in the same way');
  }
  return simulationSteps(simulation, out);
}

function regionFlags(shape: Shape | null, header: ImageHeader): string[] {
  if (shape?.kind !== 'rectangle') return shape ? shapeFlags(shape) : [];
  if (shape.width === header.width && shape.height === header.height) return [];
  return isSignal(header) ? flag('stretch', `${shape.x},${shape.width}`) : shapeFlags(shape);
}

/** A column of a table goes by "file: column". */
function fileOf(name: string, { signal }: ImageHeader): string {
  const ending = signal?.column ? `: ${signal.column.slice(0, 80)}` : null;
  return ending && name.endsWith(ending) ? name.slice(0, -ending.length) : name;
}

function estimateSteps(run: EstimateRun, origin: Origin | null): Steps {
  if (!origin) throw new NoFlags('its image is no longer in the project');
  const { header } = origin;
  if (header.stackOrder) throw new NoFlags('its image is a series of files');
  const drawn =
    header.format === 'simulated' ? drawingSteps(origin.simulation, fieldFile(run)) : null;
  const file = drawn ? fieldFile(run) : fileOf(run.imageName, header);
  const { shape, frame, method } = run.request;
  const { series, volume, ...settings } = run.request.settings;
  const call = [
    ...['estimate', fileWord(file)],
    ...[...flag('column', header.signal?.column), ...flag('decimal', header.signal?.decimal)],
    ...flag('series', series ? String(series) : isSignal(header) ? 'path' : null),
    ...flag('frame', frame > 0 ? frame : null),
    ...(volume ? ['--volume'] : []),
    ...regionFlags(shape, header),
    ...flag('method', method),
    ...settingFlags(settings, known(estimators, method).parameters),
  ];
  return { calls: [...(drawn?.calls ?? []), call], files: drawn?.files ?? [file] };
}

function curvedSteps(run: CurvedRun): Steps {
  const { data, method, settings } = run.request;
  const { space, source } = data;
  const drawn = 'values' in data ? null : drawingSteps(data, fieldFile(run));
  const file = 'values' in data ? data.name : fieldFile(run);
  // A table can hold its own points, and is then its own source.
  const from = source && baseName(source.name) !== baseName(file) ? [source.name] : [];
  const ofSpace = isCurved(space) && !source ? spaceParameters(space) : {};
  const placing = Object.entries(data.settings).filter(([name]) => name in ofSpace);
  const call = [
    ...['estimate', fileWord(file), ...flag('space', space), ...flag('from', from[0])],
    ...flag('column', 'values' in data ? data.column : null),
    ...settingFlags(Object.fromEntries(placing), ofSpace),
    ...flag('method', method),
    ...settingFlags(settings, known(curvedEstimators, method).parameters),
  ];
  return { calls: [...(drawn?.calls ?? []), call], files: drawn ? from : [file, ...from] };
}

/** Throws `NoFlags` where flags cannot express the run. */
export function stepsOf(run: Run, origin: Origin | null): Steps {
  if (run.kind === 'estimate') return estimateSteps(run, origin);
  if (run.kind === 'curved-estimate') return curvedSteps(run);
  return simulationSteps({ ...run.request, method: run.result.method }, fieldFile(run));
}
