import * as fc from 'fast-check';

/** What means something in a table, a tree or a binary length. */
const TELLING_BYTES = [...Buffer.from('\0\n\r\t ,;:."\'()[]#-e09'), 0x7f, 0x80, 0xff];

function edited(bytes, { kind, at, length, byte }) {
  const [before, from] = [bytes.subarray(0, at), bytes.subarray(at)];
  const run = Buffer.alloc(length, byte);
  const tails = {
    cut: [],
    overwrite: [run, from.subarray(length)],
    insert: [run, from],
    remove: [from.subarray(length)],
    repeat: [from.subarray(0, 8 * length), from],
  };
  return Buffer.concat([before, ...tails[kind]]);
}

/** The file after one to three cuts, changes, insertions, losses or repeats, anywhere in it. */
export function mangled(file) {
  const edit = fc.record({
    kind: fc.constantFrom('overwrite', 'overwrite', 'insert', 'remove', 'repeat', 'cut'),
    at: fc.noBias(fc.nat(file.length - 1)),
    length: fc.constantFrom(1, 1, 2, 4),
    byte: fc.oneof(fc.nat(255), fc.constantFrom(...TELLING_BYTES)),
  });
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => Uint8Array.from(edits.reduce(edited, Buffer.from(file))));
}
