/** The constraints that have a button: every kind of the solver that is not a dimension. */
import type { Curve, Marker } from '../editor/shapes.js';
import * as is from './forms.js';
import { curve, end, type Form, point, round, straight } from './forms.js';
import {
  endName,
  equalCorners,
  middleLast,
  nearestEnds,
  parameterNear,
  relate,
} from './operands.js';
import { alongAxis, aroundMiddle, atJoin, chain, fix, single, star } from './shared-forms.js';

export interface Relation {
  type: string;
  description: string;
  /** What to pick, to follow the word "Pick". */
  takes: string;
  shortcut?: string;
  /** The first that fits is used. */
  forms: Form[];
  /** Its tool cannot tell when enough is picked, and waits to be told. */
  collects?: boolean;
}

const target = is.either(point, straight, round);

/** Those that stand in the toolbar. */
export const commonRelations: Relation[] = [
  {
    type: 'coincident',
    description: 'Joins points, or puts a point on a curve.',
    takes: 'two points, or a point and a curve',
    shortcut: 'I',
    forms: [
      chain(point, 'coincident'),
      star('coincident', curve, point),
      chain(straight, 'collinear'),
      chain(round, 'concentric', 'equal'),
    ],
  },
  {
    type: 'horizontal',
    description: 'Makes lines horizontal, or puts points at one height.',
    takes: 'a line, or two points',
    shortcut: 'H',
    forms: alongAxis('horizontal'),
  },
  {
    type: 'vertical',
    description: 'Makes lines vertical, or puts points above each other.',
    takes: 'a line, or two points',
    shortcut: 'V',
    forms: alongAxis('vertical'),
  },
  {
    type: 'parallel',
    description: 'Makes lines run in one direction.',
    takes: 'two lines',
    shortcut: 'B',
    forms: [chain(is.directed, 'parallel')],
  },
  {
    type: 'perpendicular',
    description: 'Makes two lines or curves meet at a right angle.',
    takes: 'two lines or curves',
    shortcut: 'Shift+L',
    forms: [single('perpendicular', curve, curve), ...atJoin('perpendicular')],
  },
  {
    type: 'tangent',
    description: 'Makes two curves touch, or join smoothly.',
    takes: 'two curves, or their ends',
    shortcut: 'T',
    forms: [
      single('tangent', curve, is.bent),
      star('tangent', round, straight),
      star('tangent', straight, round),
      ...atJoin('tangent'),
    ],
  },
  {
    type: 'equal',
    description: 'Gives lines one length, or circles and arcs one radius.',
    takes: 'two lines, or two circles or arcs',
    shortcut: 'E',
    forms: [
      ...[round, is.ellipse, is.hyperbola, is.parabola, is.either(is.segment, is.spline)].map(
        (alike) => chain(alike, 'equal'),
      ),
      single('equal', is.segment, is.open),
    ],
  },
  {
    type: 'concentric',
    description: 'Gives circles, arcs and ellipses one centre.',
    takes: 'two circles or arcs, or one and a point',
    shortcut: 'Shift+O',
    forms: [chain(is.centered, 'concentric'), star('concentric', point, is.centered)],
  },
  {
    type: 'midpoint',
    description: 'Puts a point half way along a curve, or between two points.',
    takes: 'a point and a line or arc, or three points',
    shortcut: 'N',
    forms: [
      single('midpoint', point, is.open),
      {
        slots: [point, point, point],
        build(points) {
          const [a, b, middle] = middleLast(points);
          return [relate('midpoint', middle, a, b)];
        },
      },
    ],
  },
  {
    type: 'symmetric',
    description: 'Makes two points or curves mirror images in a line or a point.',
    takes: 'two points or like curves, and the line between them',
    shortcut: 'Shift+Q',
    forms: [
      aroundMiddle('symmetric', point),
      aroundMiddle('symmetric', is.segment),
      ...[point, ...is.curveKinds].map((alike) =>
        single('symmetric', alike, alike, is.either(straight, point)),
      ),
    ],
  },
  {
    type: 'fixed',
    description: 'Holds points and curves where they are.',
    takes: 'a point or a curve',
    shortcut: 'Shift+J',
    forms: [{ slots: [is.movable], repeats: true, build: fix }],
  },
];

/** Those in the menu. */
export const furtherRelations: Relation[] = [
  {
    type: 'collinear',
    description: 'Puts lines, or points, in one line.',
    takes: 'two lines, or three points',
    forms: [
      chain(straight, 'collinear'),
      {
        slots: [point, point, point],
        repeats: true,
        build: ([a, b, ...others]) => others.map((other) => relate('collinear', a, b, other)),
      },
    ],
  },
  {
    type: 'curvature',
    description: 'Joins two curves with no jump in curvature (G2).',
    takes: 'two curves, or their ends',
    forms: [
      { slots: [end, end], build: (ends) => [{ type: 'curvature', on: ends.map(endName) }] },
      {
        slots: [is.open, (shape) => is.open(shape) && is.bent(shape)],
        build: ([a, b]) => [{ type: 'curvature', on: nearestEnds(a as Curve, b as Curve) }],
      },
    ],
  },
  {
    type: 'bisector',
    description: 'Makes a line halve the angle between two others.',
    takes: 'two lines, and the one between them',
    forms: [aroundMiddle('bisector', straight)],
  },
  {
    type: 'equalAngle',
    description: 'Gives two pairs of lines the same angle.',
    takes: 'the two lines of one angle, then those of the other',
    forms: [
      {
        slots: [straight, straight, straight, straight],
        build: (lines) => [equalCorners(lines as Curve[])],
      },
    ],
  },
  {
    type: 'equalDistance',
    description: 'Makes two distances the same, each from a point to a point, line or circle.',
    takes: 'a point and what it is measured to, then another such pair',
    forms: [single('equalDistance', point, target, point, target)],
  },
  {
    type: 'pointAt',
    description: 'Puts a point at one place on a curve, from which it cannot slide.',
    takes: 'a point and a curve',
    forms: [
      {
        slots: [point, (shape) => shape.kind === 'curve' && shape.box !== undefined],
        isApart: true,
        build: ([a, b]) => [
          { ...relate('pointAt', a, b), parameter: parameterNear(b as Curve, a as Marker) },
        ],
      },
    ],
  },
  {
    type: 'derivative',
    description: "Holds the direction and the strength of a curve's tangent at its end.",
    takes: 'the end of a curve',
    forms: [
      {
        slots: [end],
        repeats: true,
        build: (ends) => ends.map((each) => ({ type: 'derivative', on: [endName(each)] })),
      },
    ],
  },
  {
    type: 'rigid',
    description: 'Makes points and curves keep their shape, and move as one.',
    takes: 'the points and curves that move as one',
    collects: true,
    forms: [
      { slots: [is.movable, is.movable], repeats: true, build: (all) => [relate('rigid', ...all)] },
    ],
  },
];
