import type { Reference } from '../features/fields.js';
import type { EdgeCurve } from '../occt/describe.js';
import { pathOf } from '../plane/path.js';
import { distance } from '../plane/plane.js';
import { DEGREE, toSpace, type Vector3, within } from '../space.js';
import type { Reader } from './reader.js';

/** The curve in space, if the reference is to a bounded curve of a sketch. */
export function sketchCurveOf(reader: Reader, reference: Reference): EdgeCurve | undefined {
  if (typeof reference === 'string' || !('sketch' in reference)) return undefined;
  const { frame, items } = reader.sketch(reference.sketch);
  const item = items.find(({ id }) => id === reference.item);
  if (!item || item.type === 'point' || item.type === 'line') return undefined;

  const path = pathOf(item);
  const [from, to] = path.domain;
  const at = (share: number): Vector3 => toSpace(frame, path.at(from + share * (to - from)));
  const stretch = { start: at(0), end: at(1), at };
  if (item.type === 'segment') return { ...stretch, type: 'line' };
  if (item.type === 'circle' || item.type === 'arc') {
    const radius = distance(item.center, path.at(from));
    const own = within(frame, { origin: [...item.center, 0] });
    return {
      ...stretch,
      type: 'circle',
      frame: own,
      radius,
      minorRadius: radius,
      sweep: to - from,
    };
  }
  if (item.type !== 'ellipse' && item.type !== 'ellipticalArc')
    return { ...stretch, type: 'other' };
  const { center, majorRadius: radius, minorRadius, angle } = item;
  const x: Vector3 = [Math.cos(angle * DEGREE), Math.sin(angle * DEGREE), 0];
  const own = within(frame, { origin: [...center, 0], x });
  return { ...stretch, type: 'ellipse', frame: own, radius, minorRadius, sweep: to - from };
}
