import type { Estimate } from '../estimation/estimate.ts';
import { isOfSignal, unitOf } from '../estimation/extent.ts';
import { directionName } from '../text/names.ts';
import { chartFrame, guide, namedLogAxis } from './chart-frame.ts';
import type { Chart, ChartColours } from './chart-frame.ts';
import { directionStyle } from './direction-style.ts';
import { logAxis } from './log-axis.ts';

/** Points are [x, y]. `angle` picks the colour and the symbol. */
interface Fit {
  name: string;
  angle: number;
  measured: number[][];
  fitted: number[][];
}

const AXIS_STYLES = { x: 0, y: 90, z: 45 };

function variationFits({ directions, axes }: Estimate): Fit[] {
  const all =
    axes?.map((one) => ({ ...one, angle: AXIS_STYLES[one.axis], name: `Along ${one.axis}` })) ??
    directions.map((one) => ({ ...one, name: directionName(one.angle) }));
  return all.map(({ name, angle, hurst, points = [], intercept = NaN }) => ({
    name,
    angle,
    measured: points.map(({ scale, variation }) => [scale, variation]),
    fitted: points.map(({ scale }) => [scale, Math.exp(intercept) * scale ** (2 * hurst)]),
  }));
}

const spectrumFit = ({ points }: NonNullable<Estimate['spectrum']>): Fit => ({
  name: 'Power',
  angle: 0,
  measured: points.map(({ frequency, measured }) => [frequency, measured]),
  fitted: points.map(({ frequency, fitted }) => [frequency, fitted ?? NaN]),
});

const logsOf = (points: number[][]): number[][] =>
  points.map((point) => point.map(Math.log10)).filter((point) => point.every(Number.isFinite));

/** The log-log plot or the spectrum that one estimate was fitted to. It has no tooltips. */
export function estimateChart(estimate: Estimate, colours: ChartColours): Chart {
  const { spectrum } = estimate;
  const signal = isOfSignal(estimate);
  const fits = spectrum ? [spectrumFit(spectrum)] : variationFits(estimate);
  const names = spectrum
    ? [
        `Frequency (cycles per ${signal && spectrum.unit === 'px' ? 'sample' : spectrum.unit})`,
        'Power',
      ]
    : [`Scale (${unitOf(estimate)})`, `Variation (${signal ? '' : 'pixel '}value²)`];
  const all = fits.flatMap(({ measured, fitted }) => [...measured, ...fitted]);
  const [x, y] = names.map((name, axis) =>
    namedLogAxis(name, logAxis(all.map((point) => point[axis]))),
  );
  const series = fits.flatMap(({ name, angle, measured, fitted }) => {
    const { colour, symbol, size } = directionStyle(angle);
    const marks = { symbol, symbolSize: spectrum ? 4 : size, itemStyle: { color: colour }, z: 3 };
    return [
      guide(logsOf(fitted), { color: spectrum ? colours.text : colour, width: 1.25 }),
      { type: 'scatter', name, data: logsOf(measured), ...marks },
    ];
  });
  return {
    id: 'fit',
    title: spectrum ? 'Power spectrum' : 'Log-log plot',
    description: `Marks are measured, and ${spectrum ? 'the line is' : 'lines are'} fitted.`,
    option: { ...chartFrame(x, y, spectrum ? [] : fits.map(({ name }) => name), colours), series },
  };
}
