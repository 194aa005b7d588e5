const LAYERS = 128;
// The tail's start and each layer's area, for 128 layers (Marsaglia and Tsang 2000).
const TAIL_START = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;

const density = (x: number): number => Math.exp(-0.5 * x * x);

/** Half-widths of the ziggurat's layers, from the base (which stands in for the tail) up to 0. */
const widths = new Float64Array(LAYERS + 1);
widths[0] = LAYER_AREA / density(TAIL_START);
widths[1] = TAIL_START;
for (let i = 2; i < LAYERS; i++) {
  widths[i] = Math.sqrt(-2 * Math.log(LAYER_AREA / widths[i - 1] + density(widths[i - 1])));
}
const heights = widths.map(density);
const gaps = widths.subarray(0, LAYERS).map((width, i) => width - widths[i + 1]);
/** The density, whose curvature is at most 1, lies within a bulge of its chord across a layer. */
const slopes = gaps.map((gap, i) => (heights[i + 1] - heights[i]) / gap);
const bulges = gaps.map((gap) => gap ** 2 / 8 + 1e-12);
/** What one unit of a signed 25-bit position is worth in each layer. */
const units = widths.map((width) => width * 2 ** -24);

/** MurmurHash3's finaliser: a bijection in which every bit in affects every bit out. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/**
 * Seeded draws from sfc32 (Doty-Humphrey's PractRand). Each key, a list of whole numbers below
 * 2^53, gives its own stream, so pieces of work can be drawn in any order and on any thread.
 * Stored seeds rely on these exact bits: a change here needs a new method name.
 */
export class Random {
  private readonly state = new Int32Array([0x243f6a88, 0x13198a2e, 0x299f31d0, 1]);

  constructor(...key: number[]) {
    const { state } = this;
    for (const part of key) {
      state[0] ^= scramble(part | 0);
      state[1] ^= scramble((part / 2 ** 32) | 0);
      for (let i = 0; i < 12; i++) this.word();
    }
  }

  private word(): number {
    const { state } = this;
    const b = state[1];
    const c = state[2];
    const word = (state[0] + b + state[3]++) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + word;
    return word;
  }

  /** Uniform on (0, 1), ends excluded. */
  uniform(): number {
    return ((this.word() >>> 6) * 2 ** 26 + (this.word() >>> 6) + 0.5) * 2 ** -52;
  }

  /** Standard normal. The layer and the position come from separate bits (Doornik 2005). */
  normal(): number {
    return this.normalFrom(this.word());
  }

  /** The same as `normal` for each item in turn, with the state held in registers. */
  fillNormal(target: Float64Array): void {
    const { state } = this;
    for (let n = 0; n < target.length; n++) {
      let a = state[0];
      let b = state[1];
      let c = state[2];
      let counter = state[3];
      let word = 0;
      for (; n < target.length; n++) {
        word = (((a + b) | 0) + counter) | 0;
        counter = (counter + 1) | 0;
        a = b ^ (b >>> 9);
        b = (c + (c << 3)) | 0;
        c = (((c << 21) | (c >>> 11)) + word) | 0;
        const layer = word & (LAYERS - 1);
        const x = ((word >> 7) + 0.5) * units[layer];
        if (Math.abs(x) >= widths[layer + 1]) break;
        target[n] = x;
      }
      state[0] = a;
      state[1] = b;
      state[2] = c;
      state[3] = counter;
      if (n < target.length) target[n] = this.normalFrom(word);
    }
  }

  private normalFrom(word: number): number {
    for (; ; word = this.word()) {
      const layer = word & (LAYERS - 1);
      const x = ((word >> 7) + 0.5) * units[layer];
      if (Math.abs(x) < widths[layer + 1]) return x;
      if (layer === 0) return Math.sign(x) * this.tail();
      const height = heights[layer] + this.uniform() * (heights[layer + 1] - heights[layer]);
      const chord = heights[layer] + (widths[layer] - Math.abs(x)) * slopes[layer];
      if (height < chord - bulges[layer]) return x;
      if (height < chord + bulges[layer] && height < density(x)) return x;
    }
  }

  private tail(): number {
    for (;;) {
      const excess = -Math.log(this.uniform()) / TAIL_START;
      if (-2 * Math.log(this.uniform()) > excess * excess) return TAIL_START + excess;
    }
  }
}
