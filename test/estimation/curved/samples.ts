import { estimateOn } from '#shared/estimation/curved/estimate-curved.ts';
import { Random } from '#shared/numerics/random.ts';
import { cloudOf, drawOn, graphOf } from '../../support/spaces.ts';

export const estimateOf = (sample, method, settings = {}) =>
  estimateOn(sample, { method, settings }).estimate;

/** Independent exact fields, each as a sample. `keep` picks the points that have values. */
export function samplesOn(place, settings, count, seed, model = 'fbm') {
  const { space, size = [2], source, method, keep = () => true } = place;
  const more = { count, seed, source, method };
  const { set, values } = drawOn(model, space, size, { ...place.settings, ...settings }, more);
  return Array.from({ length: count }, (_, n) => ({
    set,
    values: values.slice(n * set.points, (n + 1) * set.points).map((v, i) => (keep(i) ? v : NaN)),
  }));
}

/** Uniform on the circle and the sphere, and within 3 of the disc's centre. */
export function scattered(space, count) {
  const random = new Random(count);
  const points = Array.from({ length: count }, () => {
    const [angle, share] = [2 * Math.PI * random.uniform(), random.uniform()];
    const height = space === 'sphere' ? 2 * share - 1 : 1 + share * (Math.cosh(3) - 1);
    const girth = space === 'circle' ? 1 : Math.sqrt(Math.abs(1 - height ** 2));
    const around = [girth * Math.cos(angle), girth * Math.sin(angle)];
    return space === 'circle' ? around : [...around, height];
  });
  return { space, source: cloudOf(points), method: 'cholesky' };
}

/** The tips of a clock-like tree, in which random pairs of lineages join at Yule's rate. */
export function tipsOf(count) {
  const random = new Random(count);
  const lineages = Array.from({ length: count }, (_, node) => ({ node, age: 0 }));
  const edges = [];
  for (let node = count, age = 0; lineages.length > 1; node++) {
    age -= Math.log(1 - random.uniform()) / lineages.length;
    for (let k = 0; k < 2; k++) {
      const [child] = lineages.splice(Math.floor(random.uniform() * lineages.length), 1);
      edges.push([node, child.node, age - child.age]);
    }
    lineages.push({ node, age });
  }
  return { space: 'tree', source: graphOf(edges), method: 'cholesky', keep: (i) => i < count };
}
