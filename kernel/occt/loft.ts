import { FeatureError } from '../errors.js';
import type { Namer } from '../naming/names.js';
import { distance, minus, type Vector3 } from '../space.js';
import { combine } from './booleans.js';
import { Christening } from './christening.js';
import { oc } from './runtime.js';
import {
  assembled,
  centroidOf,
  nameOfSide,
  type Patch,
  type Ring,
  type Section,
} from './sections.js';
import type { Solid } from './solid.js';
import { arrayOf, explore, point, type Shape, ShapeIndex } from './values.js';

export interface LoftOptions {
  isRuled: boolean;
  isClosed?: boolean;
  /** The outlines already correspond, edge for edge. */
  isMatched?: boolean;
  /** Points to start and end at. */
  apexes?: [Vector3 | undefined, Vector3 | undefined];
  /** What each section and apex is called, for the faces of the span that follows it. */
  stages?: string[];
}

/**
 * Threads the members of each list onto those of the list before: each goes to the one that lies most
 * alike within its own list.
 */
function threaded<Member>(
  lists: Member[][],
  shapeOf: (member: Member) => Shape,
  what: string,
): Member[][] {
  if (lists.some(({ length }) => length !== lists[0].length))
    throw new FeatureError(`Every section must have the same number of ${what}.`);
  if (lists[0].length < 2) return lists[0].map(() => lists.flat());
  const [first, ...rest] = lists.map((list) => {
    const middle = centroidOf(list.map(shapeOf));
    return list.map((member) => ({ member, at: minus(centroidOf([shapeOf(member)]), middle) }));
  });
  return first.map((head) => {
    const thread = [head];
    for (const left of rest) {
      const { at } = thread.at(-1)!;
      left.sort((a, b) => distance(b.at, at) - distance(a.at, at));
      thread.push(left.pop()!);
    }
    return thread.map(({ member }) => member);
  });
}

/** Makes a solid through each run of outlines, less one through each run of their holes. */
function hollowed(patches: Patch[], through: (rings: Ring[]) => Solid): Solid {
  const holes = patches.map(({ rings }) => rings.slice(1));
  const bores = threaded(holes, ({ wire }) => wire, 'holes').map(through);
  const outer = through(patches.map(({ rings }) => rings[0]));
  return bores.length > 0 ? combine('cut', outer, bores, false) : outer;
}

/** The same for all the regions of some sections. */
export function throughSections(sections: Section[], through: (rings: Ring[]) => Solid): Solid {
  const lists = sections.map(({ patches }) => patches);
  const threads = threaded(lists, ({ face }) => face, 'regions');
  return assembled(
    threads.map((patches) => hollowed(patches, through)),
    true,
  );
}

/** Its faces are `start`, `end` and `side(curve)`; in a ruled loft with stages, `side(curve,stage)`. */
export function loft(sections: Section[], name: Namer, options: LoftOptions): Solid {
  return throughSections(sections, (rings) => loftRings(rings, name, options));
}

export function loftPatches(patches: Patch[], name: Namer, options: LoftOptions): Solid {
  return hollowed(patches, (rings) => loftRings(rings, name, options));
}

function loftRings(rings: Ring[], name: Namer, options: LoftOptions): Solid {
  const { isRuled, isClosed, isMatched, apexes: [first, last] = [], stages } = options;
  const maker = new (oc().BRepOffsetAPI_ThruSections)(true, isRuled, 1e-6);
  const addApex = (at?: Vector3): void =>
    at && maker.AddVertex(new (oc().BRepBuilderAPI_MakeVertex)(point(at)).Vertex());
  addApex(first);
  for (const { wire } of isClosed ? [...rings, rings[0]] : rings) maker.AddWire(wire);
  addApex(last);
  maker.CheckCompatibility(!isMatched);
  maker.Build();
  if (!maker.IsDone())
    throw new FeatureError('The sections could not be joined. Keep them apart, and in order.');

  const christening = new Christening(maker.Shape());
  const caps = isClosed ? [] : [maker.FirstShape(), maker.LastShape()];
  caps.forEach((cap, k) => christening.name([cap], name(k === 0 ? 'start' : 'end')));
  // A ruled loft makes its faces span by span, the same number in each.
  const faces = new ShapeIndex(maker.Shape(), 'face');
  const capCount = caps.flatMap((cap) => (cap.IsNull() ? [] : explore(cap, 'face'))).length;
  const spans = isRuled && stages ? stages.slice(0, isClosed ? undefined : -1) : [];
  const stageOf = (face: Shape): string | undefined =>
    spans[Math.floor((faces.indexOf(face) * spans.length) / (faces.shapes.length - capCount))];
  // The outline with the most curves tells the most faces apart, so its names lead.
  const richest = rings.reduce((best, ring) => (ring.rims.length > best.rims.length ? ring : best));
  for (const rim of [richest, rings[0]].flatMap(({ rims }) => rims)) {
    for (const face of arrayOf(maker.Generated(rim.edge)))
      christening.name([face], nameOfSide(name, rim, stageOf(face)));
  }
  return christening.finish(name('face'));
}
