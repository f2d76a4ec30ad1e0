/** Builds small FreeCAD files in memory. */
import { strToU8, zipSync } from 'fflate';
import { expect } from 'vitest';
import { solveDocument } from '../../document/index.js';
import { readDocument } from '../../exchange/index.js';
import { Sketch } from '../../solver2d/index.js';

export const radians = (degrees) => (degrees * Math.PI) / 180;

const escape = (text) => String(text).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function tag(name, attributes = {}, ...children) {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escape(value)}"`);
  return `<${name}${written.join('')}>${children.flat().join('\n')}</${name}>`;
}

export const property = (name, ...content) => tag('Property', { name }, ...content);

export const geometry = (name, attributes, ...children) =>
  tag('Geometry', { type: `Part::Geom${name}` }, tag(name, attributes, ...children));

export const withChild = (element, child) => element.replace('>', `>${child}`);

export const extension = (type, attributes) =>
  tag('GeoExtensions', {}, tag('GeoExtension', { type: `Sketcher::${type}`, ...attributes }));

export const point = ([X, Y]) => geometry('GeomPoint', { X, Y });

export const line = ([StartX, StartY], [EndX, EndY]) =>
  geometry('LineSegment', { StartX, StartY, EndX, EndY });

export const conic = (name, [CenterX, CenterY], attributes) =>
  geometry(name, {
    CenterX,
    CenterY,
    NormalX: 0,
    NormalY: 0,
    NormalZ: 1,
    AngleXU: 0,
    ...attributes,
  });

export const circle = (center, Radius) => conic('Circle', center, { Radius });

export const arc = (center, Radius, from, to, more = {}) =>
  conic('ArcOfCircle', center, {
    Radius,
    StartAngle: radians(from),
    EndAngle: radians(to),
    ...more,
  });

export const spline = (poles, knots, Degree, IsPeriodic = 0) =>
  geometry(
    'BSplineCurve',
    { Degree, IsPeriodic },
    poles.map(([X, Y, Weight = 1]) => tag('Pole', { X, Y, Weight })),
    knots.map(([Value, Mult]) => tag('Knot', { Value, Mult })),
  );

const typeNumbers = {
  Coincident: 1,
  Horizontal: 2,
  Vertical: 3,
  Parallel: 4,
  Tangent: 5,
  Distance: 6,
  DistanceX: 7,
  DistanceY: 8,
  Angle: 9,
  Perpendicular: 10,
  Radius: 11,
  Equal: 12,
  PointOnObject: 13,
  Symmetric: 14,
  InternalAlignment: 15,
  SnellsLaw: 16,
  Block: 17,
  Diameter: 18,
  Weight: 19,
};

export const [xAxis, yAxis] = [-1, -2];
export const start = (index) => [index, 1];
export const end = (index) => [index, 2];
export const center = (index) => [index, 3];
export const origin = start(xAxis);

/** An operand is an index, or one of its points. */
export function constraint(type, operands, Value = 0, more = {}) {
  const slots = ['First', 'Second', 'Third'].flatMap((slot, order) => {
    const [index, position = 0] = [operands[order] ?? -2000].flat();
    return [
      [slot, index],
      [`${slot}Pos`, position],
    ];
  });
  const Type = typeNumbers[type] ?? type;
  return tag('Constrain', { Name: '', Type, Value, ...Object.fromEntries(slots), ...more });
}

export const aligned = (InternalAlignmentType, guide, curve, InternalAlignmentIndex = -1) =>
  constraint('InternalAlignment', [guide, curve], 0, {
    InternalAlignmentType,
    InternalAlignmentIndex,
  });

export const block = (index) => constraint('Block', [index]);

export const bindings = (expressions) =>
  property(
    'ExpressionEngine',
    tag(
      'ExpressionEngine',
      {},
      Object.entries(expressions).map(([path, expression]) =>
        tag('Expression', { path, expression }),
      ),
    ),
  );

export const label = (value) => property('Label', tag('String', { value }));

export const object = (name, type, ...properties) => ({ name, type, properties });

export const sketch = (name, items, constraints = [], ...properties) =>
  object(
    name,
    'Sketcher::SketchObject',
    property('Geometry', tag('GeometryList', {}, items)),
    property('Constraints', tag('ConstraintList', {}, constraints)),
    ...properties,
  );

/** Cells are `[address, content, alias]`. */
export const sheet = (name, cells, ...properties) =>
  object(
    name,
    'Spreadsheet::Sheet',
    property(
      'cells',
      tag(
        'Cells',
        {},
        cells.map(([address, content, alias]) => tag('Cell', { address, content, alias })),
      ),
    ),
    ...properties,
  );

export const variable = (name, kind, value) =>
  tag('Property', { name, type: `App::Property${kind}`, group: 'Base' }, tag('Float', { value }));

export function documentXml(...objects) {
  const declared = objects.map(({ name, type }) => tag('Object', { type, name }));
  const data = objects.map(({ name, properties }) =>
    tag('Object', { name }, tag('Properties', {}, properties)),
  );
  const root = tag(
    'Document',
    { SchemaVersion: 4 },
    tag('Objects', {}, declared),
    tag('ObjectData', {}, data),
  );
  return `<?xml version='1.0' encoding='utf-8'?>\n${root}`;
}

export const zipped = (xml, options = {}) => zipSync({ 'Document.xml': strToU8(xml) }, options);

export const read = (...objects) => readDocument(zipped(documentXml(...objects)), 'model.FCStd');

/** Imports one sketch, called `Sketch`. */
export async function imported(items, constraints = [], ...properties) {
  const { document, warnings } = await read(sketch('Sketch', items, constraints, ...properties));
  return { document, warnings, ...document.sketches[0] };
}

/** Solves, and gives the first sketch as it then stands. */
export async function solved(document, set = {}) {
  const result = await solveDocument(document, { set });
  const [{ id, geometry: items }] = result.document.sketches;
  expect(result.sketches[id].status).toBe('solved');
  const shape = Sketch.fromJSON({ geometry: items, constraints: [] });
  return { ...result.sketches[id], shape, at: (reference) => shape.position(reference) };
}

export const near = (vector) => vector.map((part) => expect.closeTo(part, 6));
