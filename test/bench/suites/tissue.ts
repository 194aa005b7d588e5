import { findTissue } from '#shared/regions/tissue.ts';
import { estimateOf } from '../../support/fields.ts';
import { phantom, text, TOP } from '../../support/tissue-phantom.ts';
import { medianMs } from '../measure.ts';
import { printHeading, printRow } from '../report.ts';

export default function tissue() {
  printHeading('The tissue mask of a 2560 × 3328 phantom');
  const marks = [text(1900, 200, 12, TOP), text(400, 1500, 12, TOP)];
  const { frame, header } = phantom({ width: 2560, height: 3328, air: 300, noise: 12, marks });
  printRow({
    measure: 'finding it, against estimating H on the image',
    ours: medianMs(() => findTissue(frame, header)),
    baseline: medianMs(() => estimateOf(frame)),
    unit: 'ms',
  });
}
