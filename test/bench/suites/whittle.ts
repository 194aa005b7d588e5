import {
  brownian,
  ellipseIn,
  mapped,
  measure,
  noisy,
  pictureOf,
} from '../../estimation/spectral/specimens.ts';
import { median, medianMs } from '../measure.ts';
import { atMost, printHeading, printRow } from '../report.ts';

const SIDE = 512;
/** The contenders take turns, so that a busy spell of the machine falls on both. */
const ROUNDS = 3;

function compare(name, picture, settings, { shape = null, runs = 7, warmUps = 3, target } = {}) {
  const msOf = (...call) => medianMs(() => measure(picture, ...call, { shape }), { runs, warmUps });
  const rounds = Array.from({ length: ROUNDS }, () => [
    msOf('whittle', settings),
    msOf('variations', {}),
  ]);
  const [ours, baseline] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  printRow({ measure: name, ours, baseline, unit: 'ms', target });
}

export default function whittleSpeed() {
  const field = noisy(brownian(0.5, [SIDE, SIDE], 1), 1, 1);
  const white = { noise: 'white' };
  const target = atMost(10);
  printHeading('Whittle fit, against the default estimate');
  compare('512², with noise', field, white, { target });
  const uneven = mapped(field, (value, x) => value * (1 + (3 * x) / SIDE));
  compare('the same, with its interval from tiles', uneven, white, { target });
  compare('the same, in a disc', field, white, { shape: ellipseIn(SIDE) });
  compare('512², with noise and blur fitted', field, { ...white, blur: 'auto' });
  compare('512², with blurred noise and blur fitted', field, { noise: 'blurred', blur: 'auto' });

  const mirrored = (at) => Math.min(at % (2 * SIDE), 2 * SIDE - 1 - (at % (2 * SIDE)));
  const large = pictureOf(3400, 2400, (x, y) => field.values[mirrored(y) * SIDE + mirrored(x)]);
  compare('8 megapixels, with noise', large, white, { runs: 1, warmUps: 0 });
}
