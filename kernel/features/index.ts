import { chamfer } from './chamfer.js';
import { datumAxis } from './datum-axis.js';
import { datumPlane } from './datum-plane.js';
import { datumPoint } from './datum-point.js';
import { extrude } from './extrude.js';
import { fillet } from './fillet.js';
import type { FeatureKind } from './kind.js';

const kinds: readonly FeatureKind[] = [extrude, fillet, chamfer, datumPlane, datumAxis, datumPoint];

export const featureKinds: ReadonlyMap<string, FeatureKind> = new Map(
  kinds.map((kind) => [kind.type, kind]),
);
