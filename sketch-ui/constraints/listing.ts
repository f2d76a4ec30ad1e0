/** Which constraints the list shows, and in what order. */
import { dimensionKind } from '../../document/dimensions.js';
import type { DocumentConstraint } from '../../document/index.js';
import type { ActiveSketch } from '../editor/active-sketch.js';
import type { Editor } from '../editor/editor.js';
import { boxAround, distance } from '../../kernel/plane/plane.js';
import { isJoin } from './anchors.js';
import { constraintName, operandNames, typeName } from './names.js';
import { perSketch } from './per-sketch.js';
import { readingOf } from './readings.js';
import { faultOf } from './repeats.js';

export type Scope = 'all' | 'dimensions' | 'problems' | 'selection';

export interface Filter {
  scope: Scope;
  /** Each of its words must occur. */
  text: string;
  /** The references that the scope `selection` is about. */
  selection: readonly string[];
}

/** Dimensions, then relations, then the joins, which are many and seldom sought. */
const inOrder = perSketch(({ source, scene }): DocumentConstraint[] => {
  const sections: DocumentConstraint[][] = [[], [], []];
  for (const constraint of source.constraints) {
    sections[dimensionKind(constraint) ? 0 : isJoin(scene, constraint) ? 2 : 1].push(constraint);
  }
  return sections.flat();
});

export const problemsOf = perSketch((sketch): DocumentConstraint[] =>
  inOrder(sketch).filter(({ id }) => faultOf(sketch, id)),
);

/** By id, all that a row says. It is worked out once something is typed. */
const searchTexts = perSketch(() => new Map<string, string>());

function searchText(editor: Editor, sketch: ActiveSketch, constraint: DocumentConstraint): string {
  const { id, type, value } = constraint;
  const known = searchTexts(sketch);
  if (!known.has(id)) {
    const names = [
      constraintName(constraint),
      typeName(type),
      operandNames(sketch, constraint, 50),
    ];
    const values = [readingOf(editor, constraint), typeof value === 'string' ? value : ''];
    known.set(id, [...names, ...values].join(' ').toLowerCase());
  }
  return known.get(id)!;
}

/** A curve has the constraints on its points too, and a point those of all the points at its place. */
function actingOn({ scene, links }: ActiveSketch, refs: readonly string[]): Set<string> {
  const ids = new Set<string>();
  for (const ref of refs) {
    const at = scene.position(ref);
    if (!at) {
      for (const { id } of links.constraintsOn(ref)) ids.add(id);
      continue;
    }
    const tolerance = 1e-9 * (1 + distance(at, [0, 0]));
    const isHere = (other: string): boolean =>
      distance(at, scene.position(other) ?? [Infinity, 0]) <= tolerance;
    const owners = [
      links.ownerOf(ref),
      ...scene.near(boxAround([at], tolerance)).map(({ owner }) => owner),
    ];
    for (const { id, on } of owners.flatMap((owner) => links.constraintsOn(owner))) {
      if (on.some(isHere)) ids.add(id);
    }
  }
  return ids;
}

function inScope(sketch: ActiveSketch, { scope, selection }: Filter): DocumentConstraint[] {
  switch (scope) {
    case 'all':
      return inOrder(sketch);
    case 'dimensions':
      return inOrder(sketch).filter(dimensionKind);
    case 'problems':
      return problemsOf(sketch);
    case 'selection': {
      const ids = actingOn(sketch, selection);
      return inOrder(sketch).filter(({ id }) => ids.has(id));
    }
  }
}

export function listConstraints(editor: Editor, filter: Filter): DocumentConstraint[] {
  const { sketch } = editor.state;
  if (!sketch) return [];
  // A number stays with the word before it, so that "line 2" does not find line 1 of 20 mm.
  const words = filter.text.toLowerCase().match(/(?:line|arc|circle|point|edge) \d+|\S+/g);
  if (!words) return inScope(sketch, filter);
  return inScope(sketch, filter).filter((constraint) => {
    const text = searchText(editor, sketch, constraint);
    return words.every((word) => text.includes(word));
  });
}
