import type { Comparison, GroupSummary } from '../cohort/comparison.ts';

/** Okabe and Ito's colours, which colour-blind readers can tell apart. The last two suit the page. */
const COLOURS = {
  light: ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#222222', '#8a94a3'],
  dark: ['#56b4e9', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#2b8ccb', '#f0e442', '#aab3bf'],
};
/** The symbols differ too, for a page printed in grey. */
const SYMBOLS = ['circle', 'triangle', 'rect', 'diamond'];

export interface StyledGroup extends GroupSummary {
  colour: string;
  symbol: string;
}

/** As many groups as there are colours, in their own order, and always the tested pair. */
export function styledGroups({ groups, contrast }: Comparison, dark: boolean): StyledGroup[] {
  const colours = COLOURS[dark ? 'dark' : 'light'];
  const tested = ({ name }: GroupSummary): boolean => contrast?.pair.includes(name) ?? false;
  const drawn = [...groups.filter(tested), ...groups.filter((group) => !tested(group))];
  return groups
    .filter((group) => drawn.indexOf(group) < colours.length)
    .map((group, i) => ({ ...group, colour: colours[i], symbol: SYMBOLS[i % SYMBOLS.length] }));
}
