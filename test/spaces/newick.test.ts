import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readNewick } from '#main/spaces/newick.ts';
import { read } from './files.ts';

describe('a Newick tree', () => {
  test('has its nodes in preorder, with their names and lengths', async () => {
    const tree = await read(
      "[&R] (('it''s (a)':1.5e-1[x[y]],B_b : 2)95/100:1, / (C c:0,D:3E0)in:4)top:7;",
    );
    expect(tree.labels).toEqual(['top', '', "it's (a)", 'B_b', 'in', 'C c', 'D']);
    expect(tree.edges.join(' ')).toBe('0,1,1 1,2,0.15 1,3,2 0,4,4 4,5,0 4,6,3');
    expect([tree.space, tree.tips]).toEqual(['tree', [2, 3, 5, 6]]);
    expect(tree.said).toMatch(/above the root.*support/);
  });

  test.for([
    ['(,(,));', ['', '', '', '', ''], /each has length 1/],
    ['(A,B);(C,D); / (E,F);', ['', 'A', 'B'], /3 trees/],
    ['# made by hand / (A,B)', ['', 'A', 'B'], /does not end with/],
    ['((1,2)4,3)5;', ['5', '4', '1', '2', '3'], /3 tips/],
    ['((1,2)90,3);', ['', '', '1', '2', '3'], /support/],
    ['(A,A);', ['', 'A', 'A'], /named "A"/],
  ])('%s is read, and the note says how', async ([text, labels, note]) => {
    const tree = await read(text);
    expect([tree.labels, tree.said]).toEqual([labels, expect.stringMatching(note)]);
    expect(tree.edges.every(([, , length]) => length === 1)).toBe(true);
  });

  test.for([
    ['(A:1, / (B:1,C):2);', /Line 2, column 6: the branch to "C" has no length/],
    ['(A:0,5,B:1,5);', /has no length/],
    ['((A,B),(C,D;', /column 8: this "\(" is never closed/],
    ['(A,B));', /column 6: this "\)" closes no/],
    ['(A:1 B:2);', /column 6: a comma or "\)"/],
    ['(A,B),(C,D);', /column 6: the ";"/],
    ['(A:-1,B:2);', /column 4: the branch length -1 is negative/],
    ['(A:0x10,B:2);', /"0x10" is not one/],
    ["('A,B);", /column 2: this quotation mark/],
    ['(A[,B);', /column 3: this comment/],
    ['(A,B);C', /text after the end/],
    ['((A)x#H1,x#H1);', /hybrid node/],
    ['#NEXUS / begin trees; tree one = (A,B); end;', /NEXUS file/],
  ])('%s is refused', async ([text, reason]) => {
    await expect(read(text)).rejects.toThrow(reason);
  });

  test('may be 50,000 levels deep', () => {
    const { edges, tips } = readNewick(`${'('.repeat(50000)}A:1${',B:1):1'.repeat(50000)};`);
    expect([edges.length, tips.length, edges.at(-1)]).toEqual([100000, 50001, [0, 100000, 1]]);
  });

  test('reads back any tree that is written', () => {
    const own = {
      label: fc.stringMatching(/^[a-z][a-z'(),:;[\]]{0,5}$/),
      length: fc.double({ min: 0, max: 1e9, noNaN: true }),
    };
    const { inner } = fc.letrec((tie) => ({
      node: fc.oneof({ maxDepth: 3 }, fc.record(own), tie('inner')),
      inner: fc.record({ ...own, children: fc.array(tie('node'), { minLength: 1, maxLength: 3 }) }),
    }));
    const written = ({ label, length, children }) =>
      `${children ? `(${children.map(written).join()})` : ''}'${label.replaceAll("'", "''")}':${length}`;
    const flat = (node, parent) => [
      [node, parent],
      ...(node.children ?? []).flatMap((child) => flat(child, node)),
    ];
    const property = fc.property(inner, (root) => {
      const nodes = flat(root);
      const numberOf = (node) => nodes.findIndex(([one]) => one === node);
      expect(readNewick(`${written(root)};`)).toMatchObject({
        labels: nodes.map(([{ label }]) => label),
        edges: nodes.slice(1).map(([node, parent], i) => [numberOf(parent), i + 1, node.length]),
      });
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
