import type { ConstraintKind } from '../kind.js';
import { alongAxis } from '../relations/directions.js';

export const horizontal: ConstraintKind = alongAxis('horizontal', 0);
