/** Builds small FreeCAD files with bodies, and with the shapes that FreeCAD would store for them. */
import { strToU8, zipSync } from 'fflate';
import { buildDocument } from '../../document/index.js';
import { readDocument } from '../../exchange/index.js';
import { writeBrep } from '../../kernel/occt/brep.js';
import { extentOf } from '../../kernel/occt/properties.js';
import { distance } from '../../kernel/space.js';
import { build } from '../kernel/support.js';
import {
  constraint,
  documentXml,
  end,
  line,
  object,
  origin,
  property,
  start,
  tag,
} from './fcstd.js';

const typed = (name, type, content) =>
  tag('Property', { name, type: `App::Property${type}` }, content);

export const length = (name, value) => typed(name, 'Length', tag('Float', { value }));
export const angle = (name, value) => typed(name, 'Angle', tag('Float', { value }));
export const whole = (name, value) => typed(name, 'Integer', tag('Integer', { value }));
export const flag = (name) => property(name, tag('Bool', { value: true }));

export const link = (name, value, ...subs) =>
  property(
    name,
    tag(
      'LinkSub',
      { value },
      subs.map((sub) => tag('Sub', { value: sub })),
    ),
  );

export const list = (name, ...values) =>
  property(
    name,
    tag(
      'LinkList',
      {},
      values.map((value) => tag('Link', { value })),
    ),
  );

/** Each is `[object, element]`. */
export const links = (name, ...pairs) =>
  property(
    name,
    tag(
      'LinkSubList',
      {},
      pairs.map(([obj, sub = '']) => tag('Link', { obj, sub })),
    ),
  );

export const placement = ([Px, Py, Pz], [Q0, Q1, Q2, Q3] = [0, 0, 0, 1], name = 'Placement') =>
  property(name, tag('PropertyPlacement', { Px, Py, Pz, Q0, Q1, Q2, Q3 }));

/** Attached to a flat face, or to a plane. */
export const on = (support, at) => [links('Support', support), whole('MapMode', 5), placement(at)];

export const feature = (name, type, ...properties) =>
  object(
    name,
    `PartDesign::${type}`,
    property('Shape', tag('Part', { file: `${name}.brp` })),
    ...properties,
  );

export const body = (name, members, ...properties) => [
  object(
    name,
    'PartDesign::Body',
    list('Group', ...members.map((each) => each.name)),
    ...properties,
  ),
  ...members,
];

/** From the origin. Its width is `Constraint1`. */
export function rectangle(width, height) {
  const corners = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  return [
    corners.map((corner, k) => line(corner, corners[(k + 1) % 4])),
    [
      constraint('Distance', [0], width),
      constraint('Distance', [1], height),
      constraint('Coincident', [start(0), origin]),
      ...corners.flatMap((_, k) => [
        constraint('Coincident', [end(k), start((k + 1) % 4)]),
        constraint(k % 2 ? 'Vertical' : 'Horizontal', [k]),
      ]),
    ],
  ];
}

/** A stored shape that is made of primitives. `at` names the element whose centroid is at a point. */
export async function stored(...primitives) {
  const { solid } = await build(
    [],
    primitives.map((each, k) => ({ id: `p${k}`, ...each })),
  );
  const centroids = Object.fromEntries(
    ['Face', 'Edge'].map((kind) => [
      kind,
      solid.elements(kind.toLowerCase()).map((each) => extentOf(each).centroid),
    ]),
  );
  const at = (kind, point) =>
    `${kind}${centroids[kind].findIndex((each) => distance(each, point) < 1e-6) + 1}`;
  return { text: writeBrep(solid), at };
}

/** @param shapes The text of the stored shape, by object. */
export function readParts(objects, shapes = {}, options = {}) {
  const entries = Object.entries(shapes).map(([name, text]) => [`${name}.brp`, strToU8(text)]);
  const bytes = zipSync({
    'Document.xml': strToU8(documentXml(...objects)),
    ...Object.fromEntries(entries),
  });
  return readDocument(bytes, 'model.FCStd', options);
}

export const partOf = async (document, set = {}, id = 'Body') =>
  (await buildDocument(document, { set })).parts[id];
