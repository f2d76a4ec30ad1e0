import { chain } from './chain.js';
import type { Family } from './family.js';
import { net } from './net.js';
import { rectangles } from './rectangles.js';
import { slots } from './slots.js';
import { strip } from './strip.js';

export const families: readonly Family[] = [strip, net, chain, slots, rectangles];
