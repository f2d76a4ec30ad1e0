import { boolean } from './boolean.js';
import { chamfer } from './chamfer.js';
import { circularPattern } from './circular-pattern.js';
import { datumAxis } from './datum-axis.js';
import { datumPlane } from './datum-plane.js';
import { datumPoint } from './datum-point.js';
import { draft } from './draft.js';
import { extrude } from './extrude.js';
import { fillet } from './fillet.js';
import type { FeatureKind } from './kind.js';
import { linearPattern } from './linear-pattern.js';
import { mirror } from './mirror.js';
import { move } from './move.js';
import { scale } from './scale.js';
import { shell } from './shell.js';
import { split } from './split.js';
import { thicken } from './thicken.js';

const kinds: readonly FeatureKind[] = [
  extrude,
  fillet,
  chamfer,
  datumPlane,
  datumAxis,
  datumPoint,
  mirror,
  linearPattern,
  circularPattern,
  shell,
  thicken,
  draft,
  boolean,
  split,
  move,
  scale,
];

export const featureKinds: ReadonlyMap<string, FeatureKind> = new Map(
  kinds.map((kind) => [kind.type, kind]),
);
