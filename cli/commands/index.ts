import type { CommandDefinition } from '../command.js';
import { build } from './build.js';
import { convert } from './convert.js';
import { measure } from './measure.js';
import { open } from './open.js';
import { replay } from './replay.js';
import { solve } from './solve.js';

/** The first is the one that runs when none is named. */
export const commands: readonly CommandDefinition[] = [
  open,
  solve,
  build,
  convert,
  measure,
  replay,
];
