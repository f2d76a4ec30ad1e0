import type { ConstraintKind } from '../kind.js';
import { alongAxis } from '../relations/directions.js';

export const vertical: ConstraintKind = alongAxis('vertical', 1);
