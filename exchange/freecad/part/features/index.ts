import { chamfer, fillet } from './blend.js';
import { base, boolean } from './copy.js';
import { draft, thickness } from './faces.js';
import { helix } from './helix.js';
import { hole } from './hole.js';
import { loft } from './loft.js';
import { pad } from './pad.js';
import { pattern } from './pattern.js';
import { pipe } from './pipe.js';
import { primitive } from './primitive.js';
import { revolution } from './revolution.js';
import type { Family } from './source.js';

// prettier-ignore
export const families: readonly Family[] = [
  pad,
  revolution,
  loft,
  pipe,
  helix,
  primitive,
  hole,
  fillet,
  chamfer,
  thickness,
  draft,
  pattern,
  base,
  boolean,
];
