import bracket from '../examples/bracket.json?raw';
import cam from '../examples/cam.json?raw';
import fourBar from '../examples/four-bar.json?raw';
import gasket from '../examples/gasket.json?raw';
import housing from '../examples/housing.json?raw';
import jansenLeg from '../examples/jansen-leg.json?raw';
import housingPicture from './shell/dialogs/housing.svg?no-inline';

export interface Example {
  label: string;
  /** One sentence, for the gallery. */
  description: string;
  fileName: string;
  text: string;
  /** For a solid: the address of an SVG file whose `#drawing` is shown in place of its sketch. */
  picture?: string;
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
    label: 'Flanged housing',
    description: 'A solid with a pattern of ribs and bolt holes. Resize it under Parameters.',
    fileName: 'housing.json',
    text: housing,
    picture: housingPicture,
  },
  {
    label: 'Gasket',
    description: 'Six ears on a bolt circle. Resize it under Parameters.',
    fileName: 'gasket.json',
    text: gasket,
  },
  {
    label: 'Cam and follower',
    description: 'A spline cam that lifts a lever by its roller. Play it under Motion.',
    fileName: 'cam.json',
    text: cam,
  },
  {
    label: 'Four-bar linkage',
    description: 'A crank and a rocker, whose coupler draws a curve. Drag it, or play it.',
    fileName: 'four-bar.json',
    text: fourBar,
  },
  {
    label: 'Jansen’s leg',
    description: 'Eleven bars that turn a crank into a step. Drag it, or play it.',
    fileName: 'jansen-leg.json',
    text: jansenLeg,
  },
];
