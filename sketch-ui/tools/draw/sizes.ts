/** The sizes that are shown beside a preview, and can be typed. */
import type { Vector } from '../../../solver2d/index.js';
import type { Editor } from '../../editor/editor.js';
import { Entry, type Field } from '../../editor/entry.js';
import { formatNumber, type Kind, sizeOfUnit } from '../../editor/values.js';
import * as plane from '../../../kernel/plane/plane.js';
import { roundingStep, roundTo } from '../../snapping/rounding.js';

export interface Quantity {
  name: string;
  kind: Kind;
  /** What to say of a value that it cannot take. */
  objection?(value: number): string | undefined;
}

/** A quantity as it now stands. */
export interface Size extends Quantity {
  value: number;
  /** The place on the preview that it belongs to, and the direction in which it stands off. */
  at: Vector;
  side: Vector;
}

/** In pixels: around a field, and around the pointer with the glyphs beside it. */
const clearance = { field: 10, pointer: 26 };
const fieldHeight = 24;
/** The place of these says what they are. A radius and a diameter would look alike. */
const selfEvident = new Set(['Length', 'Angle', 'Width', 'Height']);

export function lengthNamed(name: string): Quantity {
  const objection = (value: number): string | undefined =>
    value > 0 ? undefined : `Type a ${name.toLowerCase()} greater than 0.`;
  return { name, kind: 'length', objection };
}

/** The length from one place to another, shown at the middle: above it, or else to its left. */
export function sizeAlong(quantity: Quantity, from: Vector, to: Vector): Size {
  const normal = plane.leftOf(plane.unit(plane.minus(to, from)));
  const side = plane.times(normal, plane.signOf(plane.dot(normal, [-0.2, 1])));
  return { ...quantity, value: plane.distance(from, to), at: plane.between(from, to, 0.5), side };
}

/** Sets each size off from its place, until it is clear of the pointer and of the others. */
export function fieldsFor(editor: Editor, sizes: Size[], pointer: Vector): Field[] {
  const taken = [plane.boxAround([pointer], clearance.pointer)];
  return sizes.map((size) => {
    const { name, kind, at, side } = size;
    const text = shownValue(editor, size);
    const isLabelled = !selfEvident.has(name);
    const typed = editor.feature(Entry).texts.get(name);
    const characters =
      Math.max(3, (typed ?? text).length) +
      (isLabelled ? name.length : 0) +
      (kind === 'length' ? 3 : 1);
    const half: Vector = [8 + 3.6 * characters, fieldHeight / 2];
    const anchor = editor.state.camera.toScreen(at);
    const [x, y] = plane.unit([side[0], -side[1]]);
    for (let gap = clearance.field; ; gap += 2) {
      const offset = plane.times([x, y], gap + Math.abs(x) * half[0] + Math.abs(y) * half[1]);
      const middle = plane.plus(anchor, offset);
      const box = plane.boxAround([plane.minus(middle, half), plane.plus(middle, half)], 2);
      if (gap < 200 && taken.some((other) => plane.overlap(box, other))) continue;
      taken.push(box);
      return { name, kind, at, offset, text, isLabelled };
    }
  });
}

/** With no more digits than the pointer can set, so that they do not flicker. */
function shownValue(editor: Editor, { kind, value }: Size): string {
  const size = sizeOfUnit('length', editor.unit);
  const lastDigit = size * 10 ** Math.floor(Math.log10(roundingStep(editor) / size) + 1e-9);
  const step = { length: lastDigit, angle: 0.1, number: 0.01 }[kind];
  return formatNumber(roundTo(value, step), kind, editor.unit);
}
