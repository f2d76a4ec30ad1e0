import { extrude } from './extrude.js';
import type { FeatureKind } from './kind.js';

const kinds: readonly FeatureKind[] = [extrude];

export const featureKinds: ReadonlyMap<string, FeatureKind> = new Map(
  kinds.map((kind) => [kind.type, kind]),
);
