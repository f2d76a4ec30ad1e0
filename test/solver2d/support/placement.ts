import { expect } from 'vitest';
import { constraintTypes, Sketch } from '../../../solver2d/index.js';
import { DEGREE, distance, minus, plus, turned } from './geometry.js';

/** One model at other sizes, places, rotations and orders of its constraints. */
export const placements = [
  { name: 'as given', scale: 1, angle: 0, shift: [0, 0] },
  { name: 'in reverse order', scale: 1, angle: 0, shift: [-300, 70], reversed: true },
  { name: 'tiny', scale: 1e-4, angle: 0, shift: [0.002, 0.001] },
  { name: 'huge', scale: 1e4, angle: 0, shift: [-3e5, 1e5] },
  { name: 'far away', scale: 1, angle: 0, shift: [1e6, -7e5] },
  { name: 'turned', scale: 3, angle: 37, shift: [11, -5] },
  { name: 'turned, tiny and reversed', scale: 1e-3, angle: 200, shift: [1, 1], reversed: true },
];

const isLength = (type) =>
  constraintTypes.find((kind) => kind.type === type)?.quantity === 'length';
const POINT_FIELDS = ['at', 'point', 'start', 'end', 'center', 'vertex', 'focus'];
const GUIDES = { origin: 'o', xAxis: 'x', yAxis: 'y' };

/** A sketch in a placement, which is spoken to in the model's own coordinates. */
export class Placed {
  constructor(placement, json) {
    this.placement = placement;
    const { scale, angle, shift, reversed } = placement;
    this.to = (point) => plus(shift, turned(point, angle * DEGREE), scale);
    this.from = (point) =>
      turned(minus(point, shift), -angle * DEGREE).map((value) => value / scale);
    // Fixed guides stand in for the origin and the axes, which cannot be moved.
    const isMoved = angle !== 0 || shift.some(Boolean);
    const guides = [
      { id: 'o', type: 'point', at: [0, 0] },
      { id: 'x', type: 'line', point: 'o', direction: [1, 0] },
      { id: 'y', type: 'line', point: 'o', direction: [0, 1] },
    ];
    const constraints = json.constraints.map((each) => this.constraint(each, isMoved));
    if (isMoved) constraints.push({ id: 'guides', type: 'fixed', on: ['o', 'x', 'y'] });
    this.sketch = Sketch.fromJSON({
      ...json,
      geometry: [...json.geometry, ...(isMoved ? guides : [])].map((item) =>
        mapItem(item, this.to, scale, angle),
      ),
      constraints: reversed ? constraints.toReversed() : constraints,
    });
    this.types = new Map(json.constraints.map(({ id, type }) => [id, type]));
  }

  constraint(json, isMoved) {
    const { scale, angle } = this.placement;
    const placed = {
      ...json,
      on: json.on.map((reference) => (isMoved && GUIDES[reference]) || reference),
    };
    for (const field of isLength(json.type) ? ['value', 'min', 'max'] : []) {
      if (field in json) placed[field] *= scale;
    }
    if (json.difference && json.type !== 'equalAngle') placed.difference *= scale;
    if (json.vector) placed.vector = plus([0, 0], turned(json.vector, angle * DEGREE), scale);
    if (json.type === 'direction' || (json.type === 'angle' && json.on.length === 1))
      placed.value += angle;
    const guide = { horizontal: 'x', vertical: 'y', distanceX: 'x', distanceY: 'y' }[json.type];
    if (angle === 0 || !guide) return placed;
    if (json.type.startsWith('distance'))
      return { ...placed, type: 'distanceAlong', on: [...placed.on, guide] };
    if (json.on.length === 1) return { ...placed, type: 'parallel', on: [...placed.on, guide] };
    return {
      ...placed,
      type: 'distanceAlong',
      on: [...placed.on, guide === 'x' ? 'y' : 'x'],
      value: 0,
    };
  }

  /** The report, without the guides, and with each group sorted. */
  diagnose() {
    const report = this.sketch.diagnose();
    const tidy = (groups) =>
      groups.map((group) => group.filter((id) => id !== 'guides').toSorted()).toSorted();
    return { ...report, conflicts: tidy(report.conflicts), redundant: tidy(report.redundant) };
  }

  solve() {
    const result = this.sketch.solve();
    expect(result.status).toBe('solved');
    return result;
  }

  set(id, value) {
    this.sketch.setValue(id, isLength(this.types.get(id)) ? value * this.placement.scale : value);
    return this;
  }

  at(reference) {
    return this.from(this.sketch.position(reference));
  }

  item(id) {
    return mapItem(
      this.sketch.geometry(id),
      this.from,
      1 / this.placement.scale,
      -this.placement.angle,
    );
  }

  expectAt(reference, expected, tolerance = 1e-6) {
    const at = this.at(reference);
    expect(distance(at, expected), `${reference} is at ${at}, not ${expected}`).toBeLessThan(
      tolerance,
    );
  }

  drag(reference, from) {
    const drag = this.sketch.drag(reference, from && this.to(from));
    return { ...drag, moveTo: (point) => drag.moveTo(this.to(point)) };
  }
}

function mapItem(item, move, scale, angle) {
  const mapped = { ...item };
  const field = (point) => (typeof point === 'string' ? point : move(point));
  for (const name of POINT_FIELDS) if (item[name]) mapped[name] = field(item[name]);
  for (const name of ['controlPoints', 'fitPoints'])
    if (item[name]) mapped[name] = item[name].map(field);
  for (const name of ['radius', 'majorRadius', 'minorRadius'])
    if (item[name]) mapped[name] *= scale;
  if (item.direction) mapped.direction = turned(item.direction, angle * DEGREE);
  if ('angle' in item) mapped.angle += angle;
  return mapped;
}
