import { describe, expect, it } from 'vitest';
import { cohortCharts } from '#shared/charts/cohort-charts.ts';
import { compareGroups } from '#shared/cohort/compare.ts';
import { comparisonSchema } from '#shared/cohort/comparison.ts';

const COLOURS = { text: '#000', muted: '#555', line: '#ddd', panel: '#fff', font: 'serif' };
let lastId = 0;

/** An exact power law, whose vertical H is the greater by `gap`. */
function caseOf(group, hurst, options = {}) {
  const {
    imageId,
    gap = 0.1,
    lags = [1, 2, 4],
    pitch = 1,
    level = 1,
    unit = 'px',
    ...rest
  } = options;
  const directions = [0, 90].map((angle) => {
    const own = hurst + (angle / 90 - 0.5) * gap;
    const scales = lags.map((lag) => lag * pitch);
    const points = scales.map((scale) => ({ scale, variation: level * scale ** (2 * own) }));
    return { angle, hurst: own, points };
  });
  const scales = { from: lags[0] * pitch, to: lags.at(-1) * pitch, unit };
  const estimate = { method: 'variations', hurst, directions, scales, ...rest };
  return { rowId: ++lastId, name: `<i>${lastId}`, imageId: imageId ?? lastId, group, estimate };
}

const groupOf = (name, hursts, options) => hursts.map((hurst) => caseOf(name, hurst, options));
const [A, B] = [groupOf('a', [0.3, 0.4, 0.5]), groupOf('b', [0.45, 0.6, 0.75])];

/** The schema refuses NaN and infinity, and every result must give charts. */
function compare(cases, choice = {}) {
  const result = comparisonSchema.parse(
    compareGroups(cases, { quantity: 'hurst', pair: null, ...choice }),
  );
  const charts = cohortCharts(result, COLOURS);
  const codes = result.warnings.map(({ code }) => code);
  return {
    ...result,
    charts,
    codes,
    counts: result.groups.map(({ name, count }) => [name, count]),
  };
}

describe('comparing groups', () => {
  it('takes the second less the first, by name unless a pair is chosen', () => {
    const { contrast, groups } = compare([...B, ...A]);
    expect(contrast).toMatchObject({ pair: ['a', 'b'], difference: expect.closeTo(0.2, 12) });
    expect(contrast.roc.area).toBeCloseTo(8 / 9, 12);
    expect(groups[0].quartiles).toEqual([0.35, 0.4, 0.45].map((q) => expect.closeTo(q, 12)));
    const turned = compare([...A, ...B], { pair: ['b', 'a'], quantity: 'vertical' });
    expect(turned.contrast.difference).toBeCloseTo(-0.2, 12);
    expect(turned.groups[0].mean).toBeCloseTo(0.45, 12);
  });

  it('counts an image once, however many regions it has', () => {
    const regions = groupOf('a', [0.1, 0.2, 0.9], { imageId: -1, gap: 0.2 });
    const { groups, codes } = compare([...A, ...regions, ...B]);
    expect(groups[0]).toMatchObject({ count: 4, mean: expect.closeTo(0.4, 12) });
    expect(groups[0].anisotropy.mean).toBeCloseTo(0.125, 12);
    expect(groups[0].curves[0].points[0].count).toBe(4);
    expect(codes).toContain('averaged-regions');
    const both = [...A, ...B, ...regions, caseOf('b', 0.5, { imageId: -1 })];
    expect(compare(both).codes).toContain('shared-images');
  });

  it('keeps the mean curve straight when detectors differ in lags and brightness', () => {
    const fine = caseOf('a', 0.3, { unit: 'mm', pitch: 0.05, lags: [4, 6, 8, 11, 16], level: 1e6 });
    const coarse = caseOf('a', 0.5, { unit: 'mm', pitch: 0.2, lags: [1, 2, 4] });
    const { groups, codes, unit } = compare([fine, coarse, caseOf('a', 0.9)]);
    for (const { scale, variation, count } of groups[0].curves[0].points) {
      expect([variation / scale ** 0.7, count]).toEqual([expect.closeTo(1000, 8), 2]);
    }
    expect([unit, groups[0].count, codes]).toEqual(['mm', 3, ['mixed-units', 'one-group']]);
  });

  const flat = { method: 'whittle', directions: [] };
  it.each([
    ['no-answer', [...A, ...B, caseOf('a', 0.99, { confident: false })], {}, [3, 3], true],
    ['ungrouped', [...A, caseOf(null, 0.9), ...B], {}, [3, 3, 1], true],
    ['one-group', A, {}, [3], false],
    ['one-group', groupOf(null, [0.2, 0.3]), {}, [2], false],
    ['one-group', [...A, ...B], { pair: ['a', 'a'] }, [3, 3], false],
    ['small-group', [...A, B[0]], {}, [3, 1], false],
    ['small-group', [...A, ...B], { pair: ['a', 'gone'] }, [3, 3], false],
    ['many-groups', [caseOf('1', 0.1), ...A, ...B], {}, [1, 3, 3], true],
    ['similar-groups', [...A, ...groupOf('A', [0.1, 0.2])], {}, [3, 2], true],
    [
      'constant',
      [...groupOf('a', [0.1, 0.1, 0.1]), ...groupOf('b', [0.7, 0.7])],
      {},
      [3, 2],
      false,
    ],
    ['constant', [...groupOf('a', [0.1, 0.1, 0.1]), ...B], {}, [3, 3], true],
    ['no-directions', groupOf('a', [0.1, 0.2], flat), { quantity: 'vertical' }, [], false],
    ['mixed-methods', [...groupOf('a', [0.1, 0.2], flat), ...B], {}, [2, 3], true],
    ['mixed-scales', [...A, ...groupOf('b', [0.1, 0.2], { pitch: 2 })], {}, [3, 2], true],
  ])('warns of %s (%#)', (code, cases, choice, counts, tested) => {
    const { codes, groups, contrast } = compare(cases, choice);
    expect(codes).toContain(code);
    expect([groups.map(({ count }) => count), contrast !== null]).toEqual([counts, tested]);
  });

  it('has nothing to say of no cases', () => {
    expect(compare([])).toMatchObject({ groups: [], contrast: null, codes: [], charts: [] });
  });

  it('charts the tested pair among many groups, and keeps names as text in tooltips', () => {
    const many = [...'cdefghijkl'].flatMap((name) => groupOf(name, [0.2, 0.3]));
    const { charts } = compare(many, { pair: ['k', 'l'] });
    const ids = ['distribution', 'directions', 'curves-horizontal', 'curves-vertical', 'roc'];
    expect(charts.map(({ id }) => id)).toEqual(ids);
    const apart = compare([...A, ...groupOf('b', [0.8, 0.9])]).charts.at(-1);
    expect(apart.description).toMatch(/area is 1\.00 \(0\.\d\d to 1\.00\)/);
    const dots = charts[1].option.series.filter(({ name }) => name);
    expect(dots.map(({ name }) => name).join('')).toBe('cdefghkl');
    expect(new Set(dots.map(({ itemStyle }) => itemStyle.color)).size).toBe(8);
    expect(dots[0].tooltip.formatter({ dataIndex: 0 })).toMatch(/^&#60;i&#62;\d+<br>c<br>/);
  });
});
