import type { ConstraintKind } from '../kind.js';
import { angle } from './angle.js';
import { bisector } from './bisector.js';
import { circularPattern } from './circular-pattern.js';
import { coincident } from './coincident.js';
import { collinear } from './collinear.js';
import { concentric } from './concentric.js';
import { curvature } from './curvature.js';
import { derivative } from './derivative.js';
import { diameter } from './diameter.js';
import { direction } from './direction.js';
import { distance } from './distance.js';
import { distanceAlong } from './distance-along.js';
import { distanceX, distanceY } from './distance-xy.js';
import { equal } from './equal.js';
import { equalAngle } from './equal-angle.js';
import { equalDistance } from './equal-distance.js';
import { fixed } from './fixed.js';
import { horizontal } from './horizontal.js';
import { length } from './length.js';
import { linear } from './linear.js';
import { linearPattern } from './linear-pattern.js';
import { midpoint } from './midpoint.js';
import { offset } from './offset.js';
import { parallel } from './parallel.js';
import { perpendicular } from './perpendicular.js';
import { pointAlong } from './point-along.js';
import { pointAt } from './point-at.js';
import { radius, majorRadius, minorRadius } from './radius.js';
import { rigid } from './rigid.js';
import { sweep } from './sweep.js';
import { symmetric } from './symmetric.js';
import { tangent } from './tangent.js';
import { vertical } from './vertical.js';

export const constraintKinds: readonly ConstraintKind[] = [
  fixed,
  coincident,
  horizontal,
  vertical,
  parallel,
  perpendicular,
  collinear,
  concentric,
  equal,
  tangent,
  curvature,
  midpoint,
  symmetric,
  bisector,
  equalAngle,
  equalDistance,
  pointAt,
  derivative,
  rigid,
  distance,
  distanceX,
  distanceY,
  distanceAlong,
  length,
  radius,
  majorRadius,
  minorRadius,
  diameter,
  angle,
  sweep,
  direction,
  pointAlong,
  offset,
  linearPattern,
  circularPattern,
  linear,
];
