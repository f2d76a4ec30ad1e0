import type { GeometryJSON } from '../../../solver2d/json.js';
import { Unsupported } from '../unsupported.js';
import type { Element } from '../xml.js';
import {
  readArc,
  readCircle,
  readEllipse,
  readEllipticalArc,
  readHyperbola,
  readParabola,
} from './conics.js';
import type { Shape } from './shape.js';
import { readSpline } from './spline.js';

/** By the tag of the element that holds the numbers. */
const readers = new Map<string, (element: Element) => Shape>([
  ['GeomPoint', readPoint],
  ['LineSegment', readSegment],
  ['Circle', readCircle],
  ['ArcOfCircle', readArc],
  ['Ellipse', readEllipse],
  ['ArcOfEllipse', readEllipticalArc],
  ['ArcOfHyperbola', readHyperbola],
  ['ArcOfParabola', readParabola],
  ['BSplineCurve', readSpline],
]);

/** Reads a `<Geometry>` as `Edge<number>` or `Point<number>`, after `prefix`. */
export function readGeometry(element: Element, number: number, prefix = ''): GeometryJSON {
  for (const child of element.children()) {
    const read = readers.get(child.tag);
    if (!read) continue;
    const id = `${prefix}${read === readPoint ? 'Point' : 'Edge'}${number}`;
    const shape = read(child.at(`${element.place}, ${id}`));
    return { id, ...shape, ...(isConstruction(element, shape) && { construction: true }) };
  }
  throw new Unsupported(`it is of the unknown type ${element.text('type')}`);
}

/** The record that the sketcher attaches to geometry under the name `type`. */
export function extensionOf(geometry: Element, type: string): Element | undefined {
  const extensions = geometry.optionalChild('GeoExtensions')?.children('GeoExtension') ?? [];
  return extensions.find((extension) => extension.optionalText('type') === type);
}

/** Up to 0.18 an element says so; since then, the second-last of a string of bits. */
function isConstruction(geometry: Element, shape: Shape): boolean {
  if (geometry.optionalChild('Construction')?.integer('value')) return true;
  const extension = extensionOf(geometry, 'Sketcher::SketchGeometryExtension');
  const flags = extension?.optionalText('geometryModeFlags');
  // Before there were flags, no point was part of a sketch's shape.
  return flags === undefined ? shape.type === 'point' : flags.at(-2) === '1';
}

function readPoint(element: Element): Shape {
  return { type: 'point', at: [element.number('X'), element.number('Y')] };
}

function readSegment(element: Element): Shape {
  return {
    type: 'segment',
    start: [element.number('StartX'), element.number('StartY')],
    end: [element.number('EndX'), element.number('EndY')],
  };
}
