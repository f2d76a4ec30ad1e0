import { arc } from './arc.js';
import { circle } from './circle.js';
import { ellipse, ellipticalArc } from './ellipse.js';
import { hyperbola } from './hyperbola.js';
import type { GeometryKind } from './item.js';
import { line } from './line.js';
import { parabola } from './parabola.js';
import { parametric } from './parametric.js';
import { point } from './point.js';
import { segment } from './segment.js';
import { spline } from './spline.js';

export const geometryKinds: readonly GeometryKind[] = [
  point,
  line,
  segment,
  circle,
  arc,
  ellipse,
  ellipticalArc,
  parabola,
  hyperbola,
  spline,
  parametric,
];
