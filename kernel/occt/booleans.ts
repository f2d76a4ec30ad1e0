import { FeatureError } from '../errors.js';
import type { Motion } from '../space.js';
import { Christening } from './christening.js';
import { guarded, oc } from './runtime.js';
import { Solid } from './solid.js';
import { compoundOf, explore, listOf, ShapeIndex, transform } from './values.js';

export type Operation = 'add' | 'cut' | 'intersect';

const algorithms = {
  add: 'BRepAlgoAPI_Fuse',
  cut: 'BRepAlgoAPI_Cut',
  intersect: 'BRepAlgoAPI_Common',
} as const;

/** Faces that nearly coincide can spoil a result, which a coarser tolerance (in mm) often mends. */
const fuzzes = [0, 1e-5, 1e-4];

/**
 * Faces that end up in one surface are merged, unless that would spoil the solid. The result is
 * invalid only if no attempt gave a valid one.
 */
export function combine(
  operation: Operation,
  base: Solid,
  tools: readonly Solid[],
  merges = true,
): Solid {
  const reason = 'The two shapes could not be combined. Avoid faces that only just touch.';
  let first: Solid | undefined;
  for (const fuzz of fuzzes) {
    for (const isMerged of merges ? [true, false] : [false]) {
      try {
        const result = guarded(reason, () => attempt(operation, base, tools, fuzz, isMerged));
        if (result && (result.isValid || !base.isValid)) return result;
        first ??= result;
      } catch (error) {
        if (!(error instanceof FeatureError)) throw error;
      }
    }
  }
  if (first) return first;
  throw new FeatureError(reason);
}

function attempt(
  operation: Operation,
  base: Solid,
  tools: readonly Solid[],
  fuzz: number,
  isMerged: boolean,
): Solid | undefined {
  const algorithm = new (oc()[algorithms[operation]])();
  // The pieces of one tool may touch, which is allowed only between separate arguments.
  const pieces =
    operation === 'intersect'
      ? tools.map(({ shape }) => shape)
      : tools.flatMap(({ shape }) => explore(shape, 'solid'));
  algorithm.SetArguments(listOf([base.shape]));
  algorithm.SetTools(listOf(pieces));
  algorithm.SetNonDestructive(true);
  algorithm.SetFuzzyValue(fuzz);
  algorithm.Build();
  if (algorithm.HasErrors()) return undefined;
  if (isMerged) algorithm.SimplifyResult(true, true, 1e-9);
  const christening = new Christening(algorithm.Shape());
  for (const input of [base, ...tools]) christening.inherit(input, algorithm);
  return christening.finish('face');
}

/** Solids that do not overlap, as one. */
export function gathered(solids: readonly Solid[]): Solid {
  if (solids.length === 1) return solids[0];
  const christening = new Christening(compoundOf(solids.map(({ shape }) => shape)));
  for (const solid of solids) {
    solid
      .index('face')
      .shapes.forEach((face, index) => christening.name([face], ...solid.names[index]));
  }
  return christening.finish('face');
}

export function moved(solid: Solid, motion: Motion, rename?: (name: string) => string): Solid {
  const maker = new (oc().BRepBuilderAPI_Transform)(solid.shape, transform(motion), true, false);
  return new Christening(maker.Shape()).inherit(solid, maker, rename).finish('face');
}

export function renamed(solid: Solid, rename: (name: string) => string | string[]): Solid {
  return new Solid(
    solid.shape,
    solid.names.map((names) => names.flatMap(rename)),
  );
}

export function piecesOf(solid: Solid): Solid[] {
  const faces = solid.index('face');
  return explore(solid.shape, 'solid').map((piece) => {
    const names = new ShapeIndex(piece, 'face').shapes.map(
      (face) => solid.names[faces.indexOf(face)],
    );
    return new Solid(piece, names);
  });
}

export function pieceCount(solid: Solid): number {
  return explore(solid.shape, 'solid').length;
}
