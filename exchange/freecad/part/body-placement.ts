import {
  cross,
  DEGREE,
  type Frame,
  length,
  minus,
  motionOf,
  dot,
  unit,
  within,
} from '../../../kernel/space.js';
import { bindingsOf, type FreeCadObject } from '../model.js';
import { isIdentity, placementOf, tidy } from '../placement.js';
import { Size } from '../size.js';
import type { FeatureDraft, Workshop } from './workshop.js';

/** Features and sketches keep the body's own coordinates, and a last step moves the solid to its place. */
export function placementFeatures(workshop: Workshop, body: FreeCadObject): FeatureDraft[] {
  const { structure } = workshop;
  const [around, own] = [structure.surroundingsOf(body), placementOf(body)];
  const frame = within(around, own);
  const isDriven = bindingsOf(body).some(({ path }) => path.startsWith('Placement.Base'));
  if ((isIdentity(frame) && !isDriven) || structure.historyOf(body).length === 0) return [];
  const isTurned = !isIdentity({ ...around, origin: [0, 0, 0] });
  const shift = isTurned
    ? tidy(frame.origin)
    : own.origin.map((value, axis) =>
        Size.of(body, `Placement.Base.${'xyz'[axis]}`, value).plus(around.origin[axis]),
      );
  return [
    {
      id: workshop.idFor(body, 'placement'),
      type: 'move',
      label: 'Placement',
      shift,
      ...turnOf(frame),
    },
  ];
}

/** The axis and the angle of a frame's rotation. */
function turnOf(frame: Frame): { axis?: unknown; angle?: number } {
  const [x, y, z] = motionOf(frame);
  // Each column less its unit vector is square to the axis.
  const moves = [minus(x, [1, 0, 0]), minus(y, [0, 1, 0]), minus(z, [0, 0, 1])];
  const normal = moves
    .map((move, k) => cross(move, moves[(k + 1) % 3]))
    .reduce((a, b) => (length(b) > length(a) ? b : a));
  if (length(normal) < 1e-20) return {};
  const direction = tidy(unit(normal));
  const sine = dot(direction, [y[2] - z[1], z[0] - x[2], x[1] - y[0]]);
  const angle = Math.atan2(sine, x[0] + y[1] + z[2] - 1) / DEGREE;
  return { axis: { point: [0, 0, 0], direction }, angle: Number(angle.toFixed(10)) };
}
