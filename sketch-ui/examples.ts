import bracket from '../examples/bracket.json?raw';
import fourBar from '../examples/four-bar.json?raw';
import jansenLeg from '../examples/jansen-leg.json?raw';

export interface Example {
  label: string;
  /** One sentence, for the gallery. */
  description: string;
  fileName: string;
  text: string;
}

/** The app opens on the first. */
export const examples: readonly Example[] = [
  {
    label: 'Bracket',
    description: 'An angled arm with a bore and a slot. Drag what is blue.',
    fileName: 'bracket.json',
    text: bracket,
  },
  {
    label: 'Four-bar linkage',
    description: 'A crank and a rocker, whose coupler draws a curve.',
    fileName: 'four-bar.json',
    text: fourBar,
  },
  {
    label: 'Jansen’s leg',
    description: 'Eleven bars that turn a crank into a step.',
    fileName: 'jansen-leg.json',
    text: jansenLeg,
  },
];
