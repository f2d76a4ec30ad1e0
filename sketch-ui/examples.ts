import bracket from '../examples/bracket.json?raw';
import fourBar from '../examples/four-bar.json?raw';
import jansenLeg from '../examples/jansen-leg.json?raw';

export interface Example {
  label: string;
  fileName: string;
  text: string;
}

/** The app opens on the first. */
export const examples: readonly Example[] = [
  { label: 'Bracket', fileName: 'bracket.json', text: bracket },
  { label: 'Four-bar linkage', fileName: 'four-bar.json', text: fourBar },
  { label: 'Jansen’s leg', fileName: 'jansen-leg.json', text: jansenLeg },
];
