import type { Comparison } from '#shared/cohort/comparison.ts';
import type { Protocol } from '#shared/cohort/protocol.ts';
import { settingText } from '#shared/parameters.ts';
import { boundsOf } from '#shared/regions/spans.ts';
import { counted, scalesText } from '#shared/text/numbers.ts';
import { isCounted, type Contents, type Recipe } from './contents.ts';
import { html, paragraph, section, type Part } from './markup.ts';

const WORKS = {
  'Biermé 2019':
    'Biermé, H. (2019). Introduction to random fields and scale invariance. In Stochastic ' +
    'Geometry, Lecture Notes in Mathematics 2237. Springer, Cham. doi:10.1007/978-3-030-13547-8_4',
  'Istas 2012':
    'Istas, J. (2012). Manifold indexed fractional fields. ESAIM: Probability and Statistics 16, ' +
    '222–276. doi:10.1051/ps/2011106',
};

const FLAT_METHODS: Partial<Record<string, string>> = {
  variations:
    'quadratic variations (Biermé 2019, 3.2 and 3.3; Istas 2012, 6.4). In each direction H is ' +
    'half the slope of the logarithm of the mean squared filtered value on that of the lag, ' +
    'weighted by 1/lag², and the pooled H is the mean over the directions. Its interval is that ' +
    'of a fractional Brownian field or, where the plot is not straight, comes from tiles of the region',
  'log-variations':
    'log-variations (Istas 2012, 6.2), as the slope of the mean logarithm of the absolute ' +
    'filtered value on that of the lag. Its interval comes from blocks of the region',
  whittle:
    'the Whittle likelihood of the tapered periodogram under a fractional Brownian field, with ' +
    'aliasing and leakage in the model. Its interval comes from the profile likelihood or, where ' +
    'the model fits poorly, from tiles of the region',
  spectrum:
    'the slope β of the radially averaged power spectrum under a Hann window, with H = (β − 2)/2 ' +
    'for an image and (β − 1)/2 for a signal',
};

const CURVED_METHODS: Partial<Record<string, string>> = {
  variations: 'quadratic variations along geodesics (Istas 2012, 6.4)',
  'log-variations': 'log-variations along geodesics (Istas 2012, 6.2)',
  likelihood: 'the restricted likelihood of a fractional Brownian field on the space',
};

function regionSentence(protocol: Protocol | null): string {
  if (!protocol) return 'The regions were chosen one by one, with no common protocol.';
  const { region } = protocol;
  if (region.kind === 'whole') return 'The region was the whole image.';
  if (region.kind === 'tissue') return 'The region was an automatic mask of the tissue.';
  if (region.kind === 'given')
    return 'The regions were those given with each image, or drawn on it.';
  const { x, y, width, height } = boundsOf(region.shape);
  const placing =
    region.placing === 'pixels'
      ? 'on the same pixels of each image'
      : `drawn on an image of ${region.width} × ${region.height}, and put at the same relative centre of each`;
  return `The region was a template (${region.shape.kind}, ${width} × ${height} pixels at ${x}, ${y}), ${placing}.`;
}

function designSentences({ protocol, rows }: Contents): (string | false)[] {
  const measured = rows.filter(isCounted);
  if (measured.length === 0) return [];
  const images = new Set(measured.map(({ imageId }) => imageId)).size;
  const adjusted = measured.filter((row) => row.adjusted).length;
  const ranges = [...new Set(measured.flatMap(({ scales }) => (scales ? scalesText(scales) : [])))];
  const { scalesMm = null, frame = 0 } = protocol ?? {};
  return [
    `The Hurst index H was measured in ${counted(measured.length, 'region')} of ${counted(images, 'image')}.`,
    regionSentence(protocol),
    frame > 0 && `The frame was number ${frame + 1}, unless a region named its own.`,
    adjusted > 0 && `The user adjusted ${counted(adjusted, 'region')}.`,
    scalesMm !== null &&
      `Scales were asked for from ${scalesMm.join(' to ')} mm, and matched to each image’s pixels.`,
    ranges.length === 1
      ? `The fitted scales ran from ${ranges[0]}.`
      : 'The fitted scales are given with each result.',
  ];
}

function settingsText({ settings, count, version }: Recipe, present: string): string {
  const given = Object.entries(settings).filter(([, value]) => value !== null);
  const text = given.map(([name, value]) => `${name} = ${settingText(value)}`).join('; ');
  return `${text} (${counted(count, 'result')}${version === present ? '' : `, by version ${version}`})`;
}

function methodSentences({ recipes, version }: Contents): string[] {
  return [...Map.groupBy(recipes, ({ curved, method }) => `${curved} ${method}`).values()].map(
    (same) => {
      const [{ curved, method }] = same;
      const how = (curved ? CURVED_METHODS : FLAT_METHODS)[method] ?? `the method “${method}”`;
      const settings = same.map((recipe) => settingsText(recipe, version));
      return `H was estimated by ${how}. The settings were: ${settings.join(', or ')}.`;
    },
  );
}

function statisticsSentences({ groups, contrast, warnings }: Comparison): (string | false)[] {
  if (groups.length === 0) return [];
  return [
    warnings.some(({ code }) => code === 'averaged-regions') &&
      'Regions of one image were averaged first, so that each image counts once in a group.',
    'Each group’s mean has Student’s interval.',
    groups.some(({ anisotropy }) => anisotropy) &&
      'Vertical and horizontal H were compared within images by a paired t-test.',
    groups.some(({ curves }) => curves.length > 0) &&
      'The log-log curves are geometric means over images, after Biermé 2019, figure 17.',
    contrast !== null &&
      'Two groups were compared by Welch’s t-test, which also gives the interval of the ' +
        'difference, and by the Mann–Whitney test, ' +
        (contrast.mannWhitney.exact
          ? 'exact and allowing for ties.'
          : 'in its normal approximation with corrections for ties and continuity.'),
    contrast !== null &&
      (contrast.roc.area % 1 === 0
        ? 'As the groups do not overlap, the ROC area has a score interval from Hanley and McNeil’s variance.'
        : 'The interval of the ROC area uses DeLong’s variance on the logit scale.'),
    contrast !== null && 'Tests are two-sided, with no correction for multiple comparisons.',
  ];
}

export function methodsSection(contents: Contents, comparison: Comparison | null): Part {
  const measuring = [
    `The analysis was made with Hurst Studio ${contents.version}.`,
    ...designSentences(contents),
  ];
  const methods = methodSentences(contents);
  const intervals =
    'Intervals are 95%. That of one result covers sampling error only, and not the effects of ' +
    'noise, blur or compression that its method does not model.';
  const comparing = comparison ? statisticsSentences(comparison) : [];
  const text = [...methods, ...comparing].join();
  const cited = Object.entries(WORKS).filter(([key]) => text.includes(key));
  return section(
    'Methods',
    methods.length > 1
      ? [paragraph(...measuring, intervals), methods.map((one) => paragraph(one))]
      : paragraph(...measuring, ...methods, intervals),
    comparing.length > 0 && paragraph(...comparing),
    cited.length > 0 &&
      html`<ul class="small">
        ${cited.map(([, work]) => html`<li>${work}</li>`)}
      </ul>`,
  );
}
