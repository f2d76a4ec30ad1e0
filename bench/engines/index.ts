import type { Engine } from './engine.js';
import { planegcs } from './planegcs.js';
import { slvs } from './slvs.js';
import { tangency } from './tangency.js';

export const engines: readonly Engine[] = [tangency, planegcs, slvs];
