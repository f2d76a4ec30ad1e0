import type { Command, CommandGroup } from '../commands/command.js';

/** One button. With more than one command, it has a menu. */
export type Slot = Command[];

/** Widths in pixels. */
export interface Sizes {
  button: number;
  /** What a menu's arrow adds to a button. */
  arrow: number;
  separator: number;
}

function widthOf(groups: Slot[][], { button, arrow, separator }: Sizes): number {
  const slots = groups.flat();
  const menus = slots.filter((slot) => slot.length > 1);
  return slots.length * button + menus.length * arrow + (groups.length - 1) * separator;
}

/** Fits the groups into `width`, by folding the end of the longest into one menu. Nothing is lost. */
export function foldGroups(groups: readonly CommandGroup[], width: number, sizes: Sizes): Slot[][] {
  const folded = groups
    .map(({ commands }) => commands.map((entry) => [entry].flat()))
    .filter((slots) => slots.length > 0);
  while (widthOf(folded, sizes) > width) {
    const longest = folded.reduce((a, b) => (b.length >= a.length ? b : a));
    if (longest.length === 1) break;
    longest.push(longest.splice(-2).flat());
  }
  return folded;
}
