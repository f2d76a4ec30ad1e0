import { chamfer, fillet } from './blend.js';
import { base, boolean } from './copy.js';
import { hole } from './hole.js';
import { pad } from './pad.js';
import { pattern } from './pattern.js';
import { revolution } from './revolution.js';
import type { Family } from './source.js';

// prettier-ignore
export const families: readonly Family[] = [
  pad,
  revolution,
  hole,
  fillet,
  chamfer,
  pattern,
  base,
  boolean,
];
