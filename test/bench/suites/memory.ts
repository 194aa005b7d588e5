import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeField } from '#main/imaging/write-field.ts';
import { Random } from '#shared/numerics/random.ts';
import { compress } from '../../imaging/support/codestreams.ts';
import { buildDicom, SYNTAX } from '../../support/dicom-builder.ts';
import { peakMegabytes } from '../measure.ts';
import { hurst, inScratchFolder } from '../programs.ts';
import { printHeading, printRow, under } from '../report.ts';

const SIZE = { width: 3000, height: 4000 };

/** Noise hardly compresses, so its files are as large as any. */
function noise() {
  const random = new Random(1);
  const values = new Float64Array(SIZE.width * SIZE.height).map(
    () => 8192 + 1000 * random.normal(),
  );
  return { values, pixels: Uint16Array.from(values) };
}

function makers({ values, pixels }) {
  const dicom = (syntax) => buildDicom({ ...SIZE, pixels, syntax });
  const coded = async (name) => {
    const fragments = [await compress(name, { ...SIZE, pixels })];
    return buildDicom({ ...SIZE, fragments, syntax: SYNTAX[name] });
  };
  const written = async (extension) => {
    const { bytes } = await encodeField(extension, { shape: [SIZE.height, SIZE.width], values });
    return bytes;
  };
  return {
    'DICOM, 16-bit': () => dicom(SYNTAX.explicit),
    'DICOM, deflated': () => dicom(SYNTAX.deflated),
    'DICOM, JPEG-LS': () => coded('jpegLs'),
    'DICOM, JPEG 2000': () => coded('jpeg2000'),
    'PNG, 16-bit': () => written('.png'),
    'TIFF, float64': () => written('.tif'),
    'NIfTI, gzipped float64': () => written('.nii.gz'),
    'NumPy, float64': () => written('.npy'),
  };
}

export default () =>
  inScratchFolder(async (folder) => {
    printHeading(`Peak memory of hurst estimate, ${SIZE.width}×${SIZE.height}`);
    const path = join(folder, 'image');
    for (const [index, [name, make]] of Object.entries(makers(noise())).entries()) {
      writeFileSync(path, await make());
      const env = { HURST_STUDIO_HOME: join(folder, `home-${index}`) };
      const print = (measure, ...options) => {
        const ours = peakMegabytes(hurst('estimate', path, ...options), env);
        printRow({ measure, ours, unit: 'MB', target: under(500) });
      };
      print(name);
      print('  kept in a project', '--project', 'Bench');
    }
  });
