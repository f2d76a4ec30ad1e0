import type { Check } from '../check.js';
import { bodies } from './bodies.js';
import { edits } from './edits.js';
import { external } from './external.js';
import { inference } from './inference.js';
import { jumps } from './jumps.js';
import { sketches } from './sketches.js';

// prettier-ignore
export const checks: readonly Check[] = [
  sketches,
  jumps,
  inference,
  external,
  bodies,
  edits,
];
