import { quantity, type Kind, type Quantity } from './quantity.js';

/** Sizes are given in millimetres and degrees, so that `1 in` is 25.4 to the last digit. */
const table: [spellings: string, size: number, kind: Kind][] = [
  ['nm', 1e-6, 'length'],
  ['um µm μm micron microns', 0.001, 'length'],
  ['mm millimeter millimeters millimetre millimetres', 1, 'length'],
  ['cm centimeter centimeters centimetre centimetres', 10, 'length'],
  ['dm', 100, 'length'],
  ['m meter meters metre metres', 1000, 'length'],
  ['km', 1e6, 'length'],
  ['thou mil mils', 0.0254, 'length'],
  ['in inch inches " ″', 25.4, 'length'],
  ["ft foot feet ' ′", 304.8, 'length'],
  ['yd yard yards', 914.4, 'length'],
  ['deg degree degrees °', 1, 'angle'],
  ['rad radian radians', 180 / Math.PI, 'angle'],
  ['grad gon', 0.9, 'angle'],
  ['turn turns', 360, 'angle'],
];

export const units: ReadonlyMap<string, Quantity> = new Map(
  table.flatMap(([spellings, size, kind]) =>
    spellings.split(' ').map((spelling) => [spelling, quantity(size, kind)] as const),
  ),
);

/** What a name means when the document does not define it. */
export const builtInNames: ReadonlyMap<string, Quantity> = new Map([
  ...units,
  ['pi', quantity(Math.PI)],
  ['π', quantity(Math.PI)],
  ['e', quantity(Math.E)],
]);
