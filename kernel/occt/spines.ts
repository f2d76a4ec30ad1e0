/** The paths of sweeps. */
import type * as OC from 'replicad-opencascadejs';
import { FeatureError } from '../errors.js';
import { stemOf } from '../naming/lookup.js';
import { describeName } from '../naming/names.js';
import type { Stretch } from '../profiles/profile.js';
import { distance, type Frame, toSpace, type Vector3 } from '../space.js';
import { curveOf } from './describe.js';
import { splineCurve, wireOf } from './outlines.js';
import { oc } from './runtime.js';
import { copyOf, type Ring, ringOf } from './sections.js';
import type { Element } from './solid.js';
import { explore } from './values.js';

export interface Spine extends Ring {
  /** Where the profile belongs, if not at the nearest place. */
  start?: OC.TopoDS_Vertex;
}

type Leg = [edge: OC.TopoDS_Edge, source: string];

function spineOf(legs: Leg[]): Ring {
  const maker = new (oc().BRepBuilderAPI_MakeWire)();
  const rims = legs.map(([edge, source]) => {
    maker.Add(edge);
    if (!maker.IsDone()) throw new FeatureError('The edges of the path do not quite meet.');
    return { edge: maker.Edge(), role: 'side', source };
  });
  return { wire: maker.Wire(), rims };
}

export function spineOfChain(frame: Frame, chain: Stretch[]): Ring {
  return ringOf(wireOf(frame, chain));
}

/** They may come in any order. */
export function spineOfEdges(edges: readonly Element[]): Ring {
  const [first, ...left] = edges.map((edge) => ({ edge, ...curveOf(edge) }));
  const ordered = [first.edge];
  const ends = [first.start, first.end];
  const endAt = (at: Vector3): number => ends.findIndex((end) => distance(end, at) < 1e-5);
  while (left.length > 0) {
    const index = left.findIndex(({ start, end }) => endAt(start) >= 0 || endAt(end) >= 0);
    if (index < 0) {
      const stray = describeName(stemOf(left[0].edge));
      throw new FeatureError(
        `The path is not one chain: ${stray} does not follow on from the rest.`,
      );
    }
    const [{ edge, start, end }] = left.splice(index, 1);
    const [joint, tip] = endAt(start) >= 0 ? [start, end] : [end, start];
    ends[endAt(joint)] = tip;
    ordered.push(edge);
  }
  return spineOf(ordered.map((edge) => [oc().TopoDS.Edge(copyOf(edge).Shape()), stemOf(edge)]));
}

export interface Helix {
  /** It winds about z, and starts on x. */
  frame: Frame;
  radius: number;
  /** What the height and the radius gain in a turn. */
  pitch: number;
  growth: number;
  turns: number;
  isLeftHanded: boolean;
}

const spansPerTurn = 24;

/**
 * A uniform quintic, within about 1e-8 of the radius. Such a spline shrinks a circle of control points
 * that are h apart by λ = (66 + 52 cos h + 2 cos 2h) / 120, so they are set out by that much. A radius
 * that grows by g a span is also turned, which a lead of g·λ′/λ² makes up for.
 * Its legs are its turns, from 1: faces that wind no further than that combine far better.
 */
export function spineOfHelix({ frame, radius, pitch, growth, turns, isLeftHanded }: Helix): Spine {
  const h = (2 * Math.PI) / spansPerTurn;
  const shrink = (66 + 52 * Math.cos(h) + 2 * Math.cos(2 * h)) / 120;
  const slope = -(52 * Math.sin(h) + 4 * Math.sin(2 * h)) / 120;
  const lead = ((growth / spansPerTurn) * slope) / shrink ** 2;
  const points = Array.from({ length: Math.ceil(turns * spansPerTurn) + 5 }, (_, k) => {
    const turn = (k - 2) / spansPerTurn;
    const [cos, sin] = [Math.cos((k - 2) * h), Math.sin((k - 2) * h)];
    const out = (radius + growth * turn) / shrink;
    const [x, y] = [out * cos - lead * sin, out * sin + lead * cos];
    return toSpace(frame, [x, isLeftHanded ? -y : y], pitch * turn);
  });
  const knots = Array.from({ length: points.length + 6 }, (_, k) => (k - 5) / spansPerTurn);
  const curve = splineCurve(points, { weights: points.map(() => 1), knots, degree: 5 });
  // A last turn that is a mere sliver goes with the one before.
  const count = Math.max(1, Math.ceil(turns - 0.01));
  const spine = spineOf(
    Array.from({ length: count }, (_, k): Leg => {
      const to = k + 1 < count ? k + 1 : turns;
      return [new (oc().BRepBuilderAPI_MakeEdge)(curve, k, to).Edge(), String(k + 1)];
    }),
  );
  return { ...spine, start: oc().TopoDS.Vertex(explore(spine.rims[0].edge, 'vertex')[0]) };
}
