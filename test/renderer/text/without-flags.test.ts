import { expect, test } from 'vitest';
import { withoutFlags } from '../../../renderer/text/without-flags.ts';

test.each([
  ['Give the tree’s file as well (--from).', 'Give the tree’s file as well.'],
  ['Add the header from, to (or give --read-as edges).', 'Add the header from, to.'],
  ['Give its shape and seed (--tree-shape and --tree-seed).', 'Give its shape and seed.'],
  ['a (copy).csv: H is outside (0, 1).', 'a (copy).csv: H is outside (0, 1).'],
])('%s', (message, shown) => expect(withoutFlags(message)).toBe(shown));
