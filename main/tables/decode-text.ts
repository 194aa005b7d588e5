import { HurstError } from '#shared/errors.ts';

/** A table's cells take up to forty times the file's size in memory while it is read. */
export const MAX_TEXT_BYTES = 64_000_000;
const SAMPLE_BYTES = 4096;

export interface DecodedText {
  /** Without a byte-order mark, and with every line ending as \n. */
  text: string;
  encoding: string;
  /**
   * Set if the file is not Unicode, as it then does not say which code page it is in. Digits are
   * the same in all of them, so only letters beyond ASCII may be wrong.
   */
  guessed: boolean;
}

const MARKS: [string, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Without a mark, UTF-16 shows by the zero that comes with each digit, separator and line end. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  if (marked) return marked[0];
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  for (let i = 0; i < sample.length; i++) zeros[i % 2] += Number(sample[i] === 0);
  const [even, odd] = zeros;
  if (Math.max(even, odd) < sample.length / 8 || Math.min(even, odd) > sample.length / 16) return;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

const isPrintable = (text: string): boolean => !/[^\P{Cc}\t\n\r\f\cZ\x80-\x9f]/u.test(text);

/** Whether the file starts as text does, in any encoding that `decodeText` reads or names. */
export function isText(bytes: Uint8Array): boolean {
  const encoding = wideEncoding(bytes) ?? 'windows-1252';
  if (encoding.startsWith('utf-32')) return true;
  return isPrintable(new TextDecoder(encoding).decode(bytes.subarray(0, SAMPLE_BYTES)));
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | null {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Reads UTF-8, UTF-16 with or without a mark, and anything else as Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  if (bytes.length > MAX_TEXT_BYTES) {
    const message = `A text file may take ${MAX_TEXT_BYTES / 1e6} MB. Save the numbers as .npy.`;
    throw new HurstError('too-large', message);
  }
  const wide = wideEncoding(bytes);
  if (wide?.startsWith('utf-32')) {
    throw new HurstError('unsupported-encoding', 'The text is in UTF-32. Save it as UTF-8.');
  }
  const unicode = decodeStrictly(bytes, wide ?? 'utf-8');
  if (wide && unicode === null) {
    const message = 'The UTF-16 text is cut short or damaged. Copy or export it again.';
    throw new HurstError('damaged-file', message);
  }
  const raw = unicode ?? new TextDecoder('windows-1252').decode(bytes);
  // Files that were joined or saved twice hold further marks, and DOS ends a file with Ctrl-Z.
  const text = raw.replace(/\r{0,2}\n|\r/g, '\n').replace(/\uFEFF|\cZ\s*$/g, '');
  const guessed = unicode === null;
  return { text, encoding: guessed ? 'windows-1252' : (wide ?? 'utf-8'), guessed };
}
