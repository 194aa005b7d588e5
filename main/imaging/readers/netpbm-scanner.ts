import { damaged, truncated } from '../refusals.ts';

const HASH = 0x23;
const ZERO = 0x30;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

const isSpace = (byte: number): boolean => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);

/** Reads the whole numbers of a Netpbm file, which white space and # comments separate. */
export class NetpbmScanner {
  readonly #bytes: Uint8Array;
  position: number;

  constructor(bytes: Uint8Array, position: number) {
    this.#bytes = bytes;
    this.position = position;
  }

  /** Moves to the next number, and tells whether there is one. */
  hasMore(): boolean {
    for (; this.position < this.#bytes.length; this.position++) {
      this.#skipComment();
      if (this.position < this.#bytes.length && !isSpace(this.#bytes[this.position])) return true;
    }
    return false;
  }

  /** `part` names what is being read, for the message if the file ends there. */
  next(part: string): number {
    if (!this.hasMore()) throw truncated(part);
    let value = 0;
    for (; this.position < this.#bytes.length; this.position++) {
      const byte = this.#bytes[this.position];
      if (isSpace(byte) || byte === HASH) break;
      if (byte < ZERO || byte > ZERO + 9) {
        throw damaged(`line ${this.line()} holds something other than whole numbers and spaces`);
      }
      value = 10 * value + byte - ZERO;
    }
    return value;
  }

  line(): number {
    const before = this.#bytes.subarray(0, this.position);
    return before.reduce((line, byte) => line + Number(byte === LINE_FEED), 1);
  }

  /** The `length` bytes of binary pixels, which follow one white-space character. */
  raster(length: number): Uint8Array {
    this.#skipComment();
    const bytes = this.#bytes;
    // Windows programs end the header with two characters. Only the file's length tells.
    const endsWithTwo =
      bytes[this.position] === CARRIAGE_RETURN &&
      bytes[this.position + 1] === LINE_FEED &&
      (bytes.length - this.position > length + 1 || bytes.indexOf(CARRIAGE_RETURN) < this.position);
    const start = this.position + (endsWithTwo ? 2 : 1);
    this.position = start + length;
    if (this.position > bytes.length) throw truncated();
    return bytes.subarray(start, this.position);
  }

  #skipComment(): void {
    if (this.#bytes[this.position] !== HASH) return;
    for (; this.position < this.#bytes.length; this.position++) {
      const byte = this.#bytes[this.position];
      if (byte === LINE_FEED || byte === CARRIAGE_RETURN) return;
    }
  }
}
