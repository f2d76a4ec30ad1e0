import { boolean } from './boolean.js';
import { box } from './box.js';
import { chamfer } from './chamfer.js';
import { circularPattern } from './circular-pattern.js';
import { cone } from './cone.js';
import { cylinder } from './cylinder.js';
import { copy } from './copy.js';
import { datumAxis } from './datum-axis.js';
import { datumPlane } from './datum-plane.js';
import { datumPoint } from './datum-point.js';
import { draft } from './draft.js';
import { extrude } from './extrude.js';
import { fillet } from './fillet.js';
import { frozen } from './frozen.js';
import { helix } from './helix.js';
import { hole } from './hole.js';
import type { FeatureKind } from './kind.js';
import { linearPattern } from './linear-pattern.js';
import { loft } from './loft.js';
import { mirror } from './mirror.js';
import { move } from './move.js';
import { revolve } from './revolve.js';
import { rib } from './rib.js';
import { scale } from './scale.js';
import { shell } from './shell.js';
import { sphere } from './sphere.js';
import { split } from './split.js';
import { sweep } from './sweep.js';
import { thicken } from './thicken.js';
import { torus } from './torus.js';

const kinds: readonly FeatureKind[] = [
  extrude,
  revolve,
  sweep,
  helix,
  loft,
  hole,
  rib,
  box,
  cylinder,
  cone,
  sphere,
  torus,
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
  copy,
  frozen,
];

export const featureKinds: ReadonlyMap<string, FeatureKind> = new Map(
  kinds.map((kind) => [kind.type, kind]),
);
