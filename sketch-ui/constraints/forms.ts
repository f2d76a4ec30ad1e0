/** What a constraint's button takes, and how a selection in any order is fitted to that. */
import type { NewConstraint } from '../editor/draft.js';
import { isBuiltIn, type Shape } from '../editor/shapes.js';

export type Accept = (shape: Shape) => boolean;

export interface Form {
  slots: Accept[];
  /** The last slot takes any number more. */
  repeats?: boolean;
  /** No point may belong to a curve that is also picked. */
  isApart?: boolean;
  /** Gets the shapes in the order of the slots; those that are alike stay in the order picked. */
  build(shapes: Shape[]): NewConstraint[];
}

const ofType =
  (...types: string[]): Accept =>
  (shape) =>
    shape.kind === 'curve' && types.includes(shape.item.type);

export const either =
  (...options: Accept[]): Accept =>
  (shape) =>
    options.some((accepts) => accepts(shape));

export const point: Accept = ({ kind }) => kind === 'marker';
export const curve: Accept = ({ kind }) => kind === 'curve';
export const end: Accept = (shape) => shape.kind === 'marker' && shape.role === 'end';
export const straight = ofType('segment', 'line');
export const bent: Accept = (shape) => curve(shape) && !straight(shape);
export const round = ofType('circle', 'arc');
export const ellipse = ofType('ellipse', 'ellipticalArc');
export const hyperbola = ofType('hyperbola');
export const parabola = ofType('parabola');
export const spline = ofType('spline');
export const segment = ofType('segment');
export const directed = either(straight, ellipse, hyperbola, parabola);
export const centered = either(round, ellipse, hyperbola);
/** A curve with two ends. */
export const open: Accept = (shape) =>
  shape.kind === 'curve' && shape.box !== undefined && !shape.path.isClosed;
export const movable: Accept = ({ ref }) => !isBuiltIn(ref);
/** For a symmetry, which needs two curves of one kind. */
export const curveKinds: Accept[] = [
  'segment',
  'line',
  'circle',
  'arc',
  'ellipse',
  'ellipticalArc',
  'hyperbola',
  'parabola',
  'spline',
].map((type) => ofType(type));

/** The shapes in the order of a form's slots, with gaps where more must be picked. */
function arrange(form: Form, shapes: readonly Shape[]): (Shape | undefined)[] | undefined {
  const { slots, repeats, isApart } = form;
  if (shapes.length > slots.length && !repeats) return undefined;
  if (isApart && hasOwnPoint(shapes)) return undefined;
  if (shapes.length <= slots.length) return seat(slots, shapes);

  const last = slots.at(-1)!;
  const sorted = [...shapes.filter((shape) => !last(shape)), ...shapes.filter(last)];
  const more = sorted.slice(slots.length);
  const seated = more.every(last) && seat(slots, sorted.slice(0, slots.length));
  return seated ? [...seated, ...more] : undefined;
}

/** Gives each shape the first free slot that leaves one for each of the others. */
function seat(
  slots: Accept[],
  [shape, ...others]: readonly Shape[],
  seated: (Shape | undefined)[] = slots.map(() => undefined),
): (Shape | undefined)[] | undefined {
  if (!shape) return seated;
  for (const [index, accepts] of slots.entries()) {
    const found =
      !seated[index] && accepts(shape) && seat(slots, others, seated.with(index, shape));
    if (found) return found;
  }
  return undefined;
}

function hasOwnPoint(shapes: readonly Shape[]): boolean {
  const curves = new Set(shapes.filter(curve).map(({ ref }) => ref));
  return shapes.some((shape) => point(shape) && curves.has(shape.owner));
}

export interface Fit {
  /** None while more must be picked. */
  build?(): NewConstraint[];
}

/** Nothing if the shapes neither make one of the forms nor begin one. */
export function fit(forms: readonly Form[], shapes: readonly Shape[]): Fit | undefined {
  let begun: Fit | undefined;
  for (const form of forms) {
    const seated = arrange(form, shapes);
    if (!seated) continue;
    if (seated.includes(undefined)) begun = {};
    else if (shapes.some(movable)) return { build: () => form.build(seated as Shape[]) };
  }
  return begun;
}
