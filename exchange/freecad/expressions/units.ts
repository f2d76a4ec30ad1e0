import { rank, type Term } from './term.js';

/** FreeCAD's lengths and angles, each as a multiple of one of our units. */
const units = new Map<string, [factor: number, unit: string]>([
  ['nm', [0.001, 'um']],
  ['um', [1, 'um']],
  ['µm', [1, 'um']],
  ['mm', [1, 'mm']],
  ['cm', [1, 'cm']],
  ['dm', [10, 'cm']],
  ['m', [1, 'm']],
  ['km', [1000, 'm']],
  ['mil', [1, 'thou']],
  ['thou', [1, 'thou']],
  ['in', [1, 'in']],
  ['"', [1, 'in']],
  ['ft', [1, 'ft']],
  ["'", [1, 'ft']],
  ['yd', [3, 'ft']],
  ['mi', [5280, 'ft']],
  ['deg', [1, 'deg']],
  ['°', [1, 'deg']],
  ['′', [1 / 60, 'deg']],
  ['″', [1 / 3600, 'deg']],
  ['gon', [0.9, 'deg']],
  ['rad', [1, 'rad']],
]);

export function isUnit(name: string): boolean {
  return units.has(name);
}

/** `amount` of a unit for which `isUnit` holds. */
export function quantity(amount: number, name: string): Term {
  const [factor, unit] = units.get(name) ?? [1, name];
  const scaled = factor === 1 ? amount : Number((amount * factor).toPrecision(15));
  return { text: `${scaled} ${unit}`, rank: rank.quantity };
}
