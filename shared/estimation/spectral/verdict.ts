import type { Interval, Warning } from '../estimate.ts';
import type { Fit } from '../estimator.ts';
import type { intervalFromTiles } from '../tiles.ts';
import { FALSE_ALARMS } from './goodness.ts';
import { NORMAL_975 } from './likelihood/profile.ts';

/** What a spectral fit found, and how it fared in its checks. */
export interface Findings {
  hurst: number;
  /** Under the model. */
  interval: Interval;
  /** As `radialMisfit` and `unevenness` give them. */
  misfit: number;
  unevenness: number;
  /** With a larger misfit than this, no single H holds. */
  grossMisfit: number;
  /** The p-value of the angular terms, or null for a signal. */
  isotropy: number | null;
  /** Which limit the fit ended on, in words that follow "The fit ended on". */
  bound: string | null;
  /** Whether noise was fitted, and whether it explains the spectrum without any field. */
  noise: 'none' | 'fitted' | 'alone';
  /** A sentence on the settings to try if the model is wrong. */
  advice: string;
  fromTiles(): ReturnType<typeof intervalFromTiles>;
}

export type Checks = Pick<Findings, 'misfit' | 'unevenness' | 'isotropy'>;

type Verdict = Pick<Fit, 'interval' | 'standardError' | 'tiles' | 'confident' | 'warnings'>;

/** A kurtosis of three times this means that a few pixels make the whole spectrum. */
const GROSS_UNEVENNESS = 10;
/** An interval this wide does not tell rough from smooth. */
const WIDEST = { fitted: 0.4, none: 0.6 };

export function failedChecks({ misfit, unevenness, isotropy }: Checks): string[] {
  return [
    misfit > 0 && 'the spectrum departs from the fitted curve',
    isotropy !== null && isotropy < FALSE_ALARMS && 'the spectrum depends on direction',
    unevenness > 1 && 'the roughness is uneven or has outliers',
  ].filter((reason) => reason !== false);
}

function remedyFor({ misfit, unevenness, advice }: Findings): string {
  if (misfit > 0) return advice;
  if (unevenness > 1) return 'Keep the region inside one kind of texture.';
  return 'Quadratic variations give H by direction.';
}

/** Why H is no answer, if it is none. */
function doubtOf(findings: Findings, [low, high]: Interval): Warning | null {
  const { bound, noise, misfit, advice } = findings;
  const inseparable = {
    code: 'not-separable',
    message:
      'H cannot be separated from the noise here, so the fit gives no answer. Enlarge the ' +
      'region, give the blur if you know it, or use an image with less noise.',
  };
  if (findings.unevenness > GROSS_UNEVENNESS) {
    const message =
      'A few outliers or sharp edges dominate the spectrum, so it gives no H. Leave them out of ' +
      'the region. If the texture itself is heavy-tailed, use log-variations.';
    return { code: 'outliers', message };
  }
  if (noise === 'alone') return inseparable;
  if (bound) {
    return { code: 'on-bound', message: `The fit ended on ${bound}, so it gives no H. ${advice}` };
  }
  if (misfit > findings.grossMisfit) {
    const message = `No single H holds under this model: the spectrum lies far from its fit. ${advice}`;
    return { code: 'no-single-hurst', message };
  }
  // Near H = 0 the field is itself white noise. Only a model that holds can tell the two apart.
  if (noise === 'fitted' && low <= 0 && failedChecks(findings).length > 0) return inseparable;
  if (high - low <= WIDEST[noise]) return null;
  if (noise === 'fitted') return inseparable;
  return { code: 'imprecise', message: 'The interval is too wide to give an H. Use more data.' };
}

/** The interval and warnings that the findings support. */
export function verdictOf(findings: Findings): Verdict {
  const { hurst, bound, noise } = findings;
  const reasons = failedChecks(findings);
  // Tiles that all end on the same bound would agree perfectly, and prove nothing.
  const hopeless = noise === 'alone' || (bound !== null && reasons.length > 0);
  const tiled = reasons.length > 0 && !hopeless ? findings.fromTiles() : null;
  const other = hopeless ? [0, 1] : (tiled?.interval ?? [hurst, hurst]);
  const interval: Interval = [
    Math.min(findings.interval[0], other[0]),
    Math.max(findings.interval[1], other[1]),
  ];
  const doubt = doubtOf(findings, interval);
  const warnings = doubt ? [doubt] : [];
  const failure = `The model fails its check: ${reasons.join(', and ')}.`;
  const remedy = doubt ? '' : ` ${remedyFor(findings)}`;
  if (tiled) {
    const message =
      `${failure} The interval therefore comes from the spread over ${tiled.tiles} tiles. It ` +
      `does not cover the bias of a wrong model.${remedy}`;
    warnings.push({ code: 'tile-interval', message });
  } else if (reasons.length > 0 && !hopeless) {
    const message =
      `${failure} There is too little data for an interval from tiles, so this one may be too ` +
      `narrow.${remedy}`;
    warnings.push({ code: 'poor-fit', message });
  }
  return {
    interval,
    standardError: (interval[1] - interval[0]) / (2 * NORMAL_975),
    ...(tiled && { tiles: tiled.tiles }),
    confident: !doubt,
    warnings,
  };
}
