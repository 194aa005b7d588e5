import { HurstError } from '#shared/errors.ts';
import type { Edge } from '#shared/spaces/point-set.ts';
import { quoted } from '../tables/cells.ts';
import { NewickScanner } from './newick-scanner.ts';
import { counted, repeatedName, type Found } from './reading.ts';

/** The nodes are in preorder, the root first. Each edge runs from a parent to its child. */
export interface NewickTree extends Found<'graph'> {
  /** The numbers of the nodes that have no children. */
  tips: number[];
}

interface Node {
  parent: number;
  isTip: boolean;
  label: string;
  length: number;
  /** Where its label starts in the text or, until then, its bracket. */
  at: number;
}

const NEXUS = /^\s*#NEXUS/i;
/** Such as 95, 0.98 or 87.5/100. */
const SUPPORT = /^[\d.]+(e-?\d+)?%?(\/[\d.]+)*$/i;
const HYBRID = /#(H|R|LGT)\d+$/;

/** True for NEXUS too, which `readNewick` refuses by name. */
export function isNewick(text: string): boolean {
  return NEXUS.test(text) || /^\s*(?:#.*\n\s*)*(\(|\[[^(]*\]\s*\(|\[&)/.test(text);
}

function unexpected(scanner: NewickScanner, open: Node | undefined): HurstError {
  const next = scanner.peek();
  if (open && (next === '' || next === ';')) {
    return scanner.fault('this "(" is never closed. The tree may be cut short.', open.at);
  }
  if (next === ')') return scanner.fault('this ")" closes no bracket.');
  const wanted = open ? 'a comma or ")"' : 'the ";" that ends the tree';
  return scanner.fault(`${wanted} should come here, and not ${quoted(next)}.`);
}

/** One tree. The chain of parents is the stack, so that no depth is too great. */
function readNodes(scanner: NewickScanner): Node[] {
  const nodes: Node[] = [];
  let open = -1;
  const add = (isTip: boolean): number =>
    nodes.push({ parent: open, isTip, label: '', length: NaN, at: scanner.at - 1 }) - 1;
  const finish = (node: Node): void => {
    scanner.peek();
    node.at = scanner.at;
    node.label = scanner.label();
    node.length = scanner.length();
    open = node.parent;
  };
  do {
    while (scanner.take('(')) open = add(false);
    finish(nodes[add(true)]);
    while (open >= 0 && scanner.take(')')) finish(nodes[open]);
  } while (open >= 0 && scanner.take(','));
  if (open >= 0 || !['', ';'].includes(scanner.peek())) throw unexpected(scanner, nodes[open]);
  return nodes;
}

function noteOnEnd(scanner: NewickScanner): string[] {
  if (!scanner.take(';')) return ['The tree does not end with ";", but its brackets are closed.'];
  let trees = 1;
  while (scanner.peek() !== '') {
    if (scanner.take(';')) continue;
    if (scanner.peek() !== '(') throw scanner.fault('there is text after the end of the tree.');
    readNodes(scanner);
    trees++;
  }
  return trees > 1 ? [`The file holds ${trees} trees. The first is used.`] : [];
}

function noteOnLengths(scanner: NewickScanner, [root, ...branches]: Node[]): string[] {
  const bare = branches.filter(({ length }) => Number.isNaN(length));
  if (bare.length === branches.length) return ['No branch has a length, so each has length 1.'];
  if (bare.length === 0) return root.length > 0 ? ['The length above the root is left out.'] : [];
  const [{ label, at }] = bare;
  throw scanner.fault(
    `${label ? `the branch to ${quoted(label)}` : 'this branch'} has no length, though others ` +
      'have one. Give every branch a length, or none.',
    at,
  );
}

/** Numbers on inner nodes are support values, unless every node has a number of its own. */
function supportedNodes(nodes: Node[]): Set<Node> {
  const labels = nodes.map(({ label }) => label);
  if (labels.every((label) => /^\d+$/.test(label)) && !repeatedName(labels)) return new Set();
  return new Set(nodes.filter(({ isTip, label }) => !isTip && SUPPORT.test(label)));
}

/** The first tree of a Newick text. */
export function readNewick(text: string): NewickTree {
  if (NEXUS.test(text)) {
    const message = 'This is a NEXUS file. Export its tree in the Newick format.';
    throw new HurstError('unknown-format', message);
  }
  const scanner = new NewickScanner(text);
  if (scanner.peek() !== '(') throw scanner.fault('a Newick tree starts with "(".');
  const nodes = readNodes(scanner);
  const hybrid = nodes.find(({ label }) => HYBRID.test(label));
  if (hybrid) {
    const message = 'this is a hybrid node of a network. Give a network as an edge list.';
    throw scanner.fault(message, hybrid.at);
  }
  const supported = supportedNodes(nodes);
  const labels = nodes.map((node) => (supported.has(node) ? '' : node.label));
  const tips = nodes.flatMap(({ isTip }, i) => (isTip ? [i] : []));
  const twice = repeatedName(labels);
  const notes = [
    `Read as a Newick tree of ${nodes.length} nodes, with ${counted(tips.length, 'tip')}.`,
    ...noteOnEnd(scanner),
    ...noteOnLengths(scanner, nodes),
    ...(supported.size > 0 ? ['Numbers on inner nodes are taken as support, not as names.'] : []),
    ...(twice ? [`More than one node is named ${quoted(twice)}. They stay apart.`] : []),
  ];
  const edges = nodes
    .slice(1)
    .map(({ parent, length }, i): Edge => [parent, i + 1, Number.isNaN(length) ? 1 : length]);
  return { kind: 'graph', labels, edges, tips, notes };
}
