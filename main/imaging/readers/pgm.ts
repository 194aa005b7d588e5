import { HurstError } from '#shared/errors.ts';
import { SAMPLE_ARRAYS, type Samples } from '#shared/raster/frame.ts';
import { textAt } from '../bytes.ts';
import { frameOf } from '../channels.ts';
import { readNumbers, storedBytes } from '../numbers.ts';
import { headerOf, type OpenImage } from '../opened-image.ts';
import { checkSize, damaged, truncated } from '../refusals.ts';
import { NetpbmScanner } from './netpbm-scanner.ts';

/** P2 and P3 are grey and colour as text; P5 and P6 are the same in binary. */
export function open(file: Uint8Array): OpenImage {
  const bytes = withoutUtf16(file);
  const magic = bytes.indexOf('P'.charCodeAt(0));
  const kind = Number(textAt(bytes, magic + 1, 1));
  const scanner = new NetpbmScanner(bytes, magic + 2);
  const size = { width: scanner.next('its header'), height: scanner.next('its header') };
  const maximum = scanner.next('its header');
  const channels = kind % 3 === 0 ? 3 : 1;
  const type = maximum > 255 ? 'uint16' : 'uint8';
  checkSize(size, channels * storedBytes(type));
  if (scanner.position === bytes.length) throw truncated('its header');
  if (maximum < 1 || maximum > 65535) throw damaged('its maximum is not between 1 and 65535');
  const count = size.width * size.height * channels;

  const notes: string[] = [];
  let decode: () => Samples;
  if (kind < 5) {
    const samples = readText(scanner, new SAMPLE_ARRAYS[type](count), maximum);
    decode = () => samples.slice();
  } else {
    const raster = scanner.raster(count * storedBytes(type));
    if (scanner.hasMore()) notes.push('More data follow the first image, and are left out.');
    decode = () => checkedAgainst(maximum, readNumbers(raster, type, false));
  }
  const photometric = channels === 3 ? 'RGB' : 'MONOCHROME2';
  const bitsStored = 32 - Math.clz32(maximum);
  return {
    header: headerOf({ format: 'pgm', ...size, photometric, bitsStored, notes }),
    frame: async () => frameOf(size, decode()),
  };
}

function readText(scanner: NetpbmScanner, samples: Samples, maximum: number): Samples {
  for (let i = 0; i < samples.length; i++) {
    const value = scanner.next('its pixel data');
    if (value > maximum) {
      throw damaged(`a value on line ${scanner.line()} is above its stated maximum of ${maximum}`);
    }
    samples[i] = value;
  }
  const end = scanner.position;
  if (scanner.hasMore()) throw damaged('it holds more values than its width and height call for');
  const last = samples[samples.length - 1];
  if (scanner.position === end && last > 0 && 10 * last <= maximum) {
    throw new HurstError(
      'truncated-file',
      'The file may be cut short in its last value. If it is whole, end it with a line break.',
    );
  }
  return samples;
}

function checkedAgainst(maximum: number, samples: Samples): Samples {
  for (let i = 0; i < samples.length; i++) {
    if (samples[i] > maximum) throw damaged(`a value is above its stated maximum of ${maximum}`);
  }
  return samples;
}

/** Windows PowerShell and Notepad can save text as UTF-16, behind a byte-order mark. */
function withoutUtf16(bytes: Uint8Array): Uint8Array {
  if (bytes[0] < 0xfe) return bytes;
  const encoding = bytes[0] === 0xff ? 'utf-16le' : 'utf-16be';
  return new TextEncoder().encode(new TextDecoder(encoding).decode(bytes));
}
