import { Option } from 'commander';

/** What settles the reading of a space's file, where its content does not. */
export const spaceFileOptions = (): Option[] => [
  new Option('--read-as <KIND>', 'what a table holds (default: told from its content)').choices([
    'edges',
    'matrix',
  ]),
  new Option('--decimal <MARK>', 'the decimal mark, if the file leaves it open').choices([
    'point',
    'comma',
  ]),
];
