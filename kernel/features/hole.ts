import type { Vector } from '../../solver2d/index.js';
import { FeatureError, show } from '../errors.js';
import { boxOf } from '../occt/describe.js';
import { revolution } from '../occt/revolution.js';
import { sectionOf } from '../occt/sections.js';
import { distance } from '../plane/plane.js';
import { itemsOf } from '../profiles/chains.js';
import { type Corner, polygon } from '../profiles/drawn.js';
import type { PlacedSketch } from '../profiles/profile.js';
import * as space from '../space.js';
import { clearance } from './extent.js';
import { combining, type Fields, type Values } from './fields.js';
import { feature } from './kind.js';
import { metricSizes } from './metric-sizes.js';

const sizes = [...metricSizes.keys()];
const blind = { extent: ['distance'] } as const;
const pointed = { bottom: ['drillPoint'] } as const;

const fields = {
  sketch: { kind: 'sketch', label: 'Sketch' },
  /** By default its points, and the centres of its circles and arcs, but for construction. */
  items: { kind: 'items', label: 'Places', optional: true },
  size: { kind: 'choice', label: 'Size', options: ['custom', ...sizes], default: 'custom' },
  fit: {
    kind: 'choice',
    label: 'Fit',
    options: ['close', 'normal', 'loose', 'tap'],
    default: 'normal',
    when: { size: sizes },
  },
  diameter: {
    kind: 'length',
    label: 'Diameter',
    initial: 6,
    positive: true,
    when: { size: ['custom'] },
  },
  extent: {
    kind: 'choice',
    label: 'Extent',
    options: ['distance', 'throughAll'],
    default: 'distance',
  },
  depth: { kind: 'length', label: 'Depth', initial: 10, positive: true, when: blind },
  bottom: {
    kind: 'choice',
    label: 'Bottom',
    options: ['flat', 'drillPoint'],
    default: 'flat',
    when: blind,
  },
  /** A counterdrill is a counterbore with a countersink at its foot. */
  head: {
    kind: 'choice',
    label: 'Head',
    options: ['plain', 'counterbore', 'countersink', 'counterdrill'],
    default: 'plain',
  },
  /** These two follow from a metric size, if they are left out. */
  headDiameter: {
    kind: 'length',
    label: 'Head diameter',
    optional: true,
    positive: true,
    when: { head: ['counterbore', 'countersink', 'counterdrill'] },
  },
  headDepth: {
    kind: 'length',
    label: 'Head depth',
    optional: true,
    when: { head: ['counterbore', 'counterdrill'] },
  },
  headAngle: {
    kind: 'angle',
    label: 'Head angle',
    default: 90,
    positive: true,
    when: { head: ['countersink', 'counterdrill'] },
  },
  /** It is drilled against the sketch's normal, and so into the face that the sketch is on. */
  reversed: { kind: 'flag', label: 'Reverse', default: false },
  pointAngle: {
    kind: 'angle',
    label: 'Point angle',
    default: 118,
    positive: true,
    when: pointed,
    advanced: true,
  },
  depthToTip: {
    kind: 'flag',
    label: 'Depth includes the point',
    default: false,
    when: pointed,
    advanced: true,
  },
  /** Of the wall against the axis. A positive taper narrows it with depth. */
  taper: { kind: 'angle', label: 'Taper', default: 0, advanced: true },
  ...combining,
  operation: { ...combining.operation, default: 'cut', advanced: true },
} as const satisfies Fields;

type Hole = Values<typeof fields>;

/** A place that several items share is drilled once, for the earliest. */
function placesOf(sketch: PlacedSketch, ids: string[] | undefined): { id: string; at: Vector }[] {
  const items = ids?.length
    ? itemsOf(sketch, ids)
    : sketch.items.filter(
        ({ type, construction }) => !construction && ['point', 'circle', 'arc'].includes(type),
      );
  const places = items.map((item) => {
    if (item.type === 'point') return { id: item.id, at: item.at };
    if ('center' in item) return { id: item.id, at: item.center };
    throw new FeatureError(`${item.id} has no centre to drill at. Pick points, circles or arcs.`);
  });
  if (places.length === 0)
    throw new FeatureError(`Sketch ${sketch.id} has no points or circles to drill at.`);
  return places.filter(
    ({ at }, k) => places.findIndex((other) => distance(at, other.at) < 1e-7) === k,
  );
}

/** How much deeper a cone gets for each millimetre of radius that it loses. */
function steepness(angle: number, label: string): number {
  if (angle >= 180) throw new FeatureError(`${label} must be less than 180°.`);
  return 1 / Math.tan((angle / 2) * space.DEGREE);
}

/** From the surface to where the wall starts. The wall's radius is `radius` less `slope` times the depth. */
function headOf(hole: Hole, radius: number, slope: number): Corner[] {
  const { head, size } = hole;
  if (head === 'plain') return [[[radius, 0], 'wall']];
  const metric = metricSizes.get(size);
  const isSunk = head === 'countersink';
  const diameter =
    hole.headDiameter ?? (isSunk ? metric?.countersink : metric?.counterbore.diameter);
  const depth = isSunk ? 0 : (hole.headDepth ?? metric?.counterbore.depth);
  if (diameter === undefined || depth === undefined)
    throw new FeatureError(
      `Give the head's ${diameter ? 'depth' : 'diameter'}, or choose a metric size.`,
    );
  if (depth < 0) throw new FeatureError('Head depth must not be negative.');
  const rim = diameter / 2;
  if (rim < radius)
    throw new FeatureError(
      `The head (${show(diameter)}) must be wider than the hole (${show(2 * radius)}).`,
    );
  const fall = head === 'counterbore' ? 0 : steepness(hole.headAngle, 'Head angle');
  const foot = (depth + fall * (rim - radius)) / (1 - fall * slope);
  return [
    [[rim, 0], 'counterbore'],
    [[rim, depth], head === 'counterbore' ? 'shoulder' : 'countersink'],
    [[radius - slope * foot, foot], 'wall'],
  ];
}

/** Half of its cross-section, as radius and depth. */
function outlineOf(hole: Hole, depth: number): Corner[] {
  const radius = (metricSizes.get(hole.size)?.diameters[hole.fit] ?? hole.diameter) / 2;
  if (Math.abs(hole.taper) >= 90) throw new FeatureError('Taper must be between -90° and 90°.');
  const slope = Math.tan(hole.taper * space.DEGREE);
  const head = headOf(hole, radius, slope);
  const fall = hole.bottom === 'drillPoint' ? steepness(hole.pointAngle, 'Point angle') : 0;
  const wallEnd = hole.depthToTip ? (depth - fall * radius) / (1 - fall * slope) : depth;
  const endRadius = radius - slope * wallEnd;
  if (endRadius < 0)
    throw new FeatureError(
      'The taper closes the hole before its end. Try a smaller taper or depth.',
    );
  if (wallEnd < head.at(-1)![0][1])
    throw new FeatureError('The hole is too shallow for its head and point. Make it deeper.');
  return [
    [[0, 0], 'top'],
    ...head,
    [[endRadius, wallEnd], 'bottom'],
    [[0, wallEnd + fall * endRadius], 'axis'],
  ];
}

export const hole = feature({
  type: 'hole',
  label: 'Hole',
  description: 'Drills at the points and circle centres of a sketch.',
  fields,
  build(values, context) {
    const sketch = context.sketch(values.sketch);
    const { frame } = sketch;
    const direction = space.times(frame.z, values.reversed ? 1 : -1);
    let { depth } = values;
    if (values.extent === 'throughAll') {
      const { solid } = context.body(values.body);
      const needed = clearance([frame.origin], direction, solid);
      depth =
        Math.max(0, needed) + space.distance(...boxOf(solid)) * (values.taper === 0 ? 1 : 0.01);
    }
    const outline = outlineOf(values, depth);
    const tools = placesOf(sketch, values.items).map(({ id, at }) => {
      const point = space.toSpace(frame, at);
      const half = { origin: point, x: frame.x, z: space.cross(frame.x, direction) };
      const section = sectionOf({
        frame: half,
        areas: [{ outer: polygon(outline, id), holes: [] }],
      });
      return revolution(section, { point, direction }, 2 * Math.PI, context.name);
    });
    context.apply(tools, values);
  },
});
