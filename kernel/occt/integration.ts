/**
 * Integrals over faces, by Green's theorem in their parameters: ∬ f du dv = ∮ (∫ f du) dv. Each span of
 * a spline is integrated apart. OpenCascade's own rule is not, and can be off by several per cent.
 */
import type * as OC from 'replicad-opencascadejs';
import { GAUSS_RULE } from '../../solver2d/geometry/quadrature.js';
import { cross, minus, plus, type Vector3 } from '../space.js';
import { oc } from './runtime.js';
import { explore, plain, type Shape } from './values.js';

/**
 * About a reference point: the area and its three moments; then, of the cone from that point to the
 * face, the volume, its three moments, and ∫xx, ∫yy, ∫zz, ∫xy, ∫yz and ∫zx.
 */
export type Integrals = Float64Array;

export const INTEGRAL_COUNT = 14;

/** A stretch of a boundary is halved until that changes its area by less than this share. */
const accuracy = 1e-10;
const deepest = 7;

type Probe = (u: number, v: number) => [point: Vector3, normal: Vector3];

function probeOf(surface: OC.BRepAdaptor_Surface, about: Vector3): Probe {
  const [point, alongU, alongV] = [new (oc().gp_Pnt)(), new (oc().gp_Vec)(), new (oc().gp_Vec)()];
  const probe: Probe = (u, v) => {
    surface.D1(u, v, point, alongU, alongV);
    return [minus(plain(point), about), cross(plain(alongU), plain(alongV))];
  };
  if (surface.GetType() !== 'GeomAbs_Plane') return probe;
  const [origin, normal] = probe(0, 0);
  const [x, y] = [plain(alongU), plain(alongV)];
  return (u, v) => [plus(plus(origin, x, u), y, v), normal];
}

function breaks(count: number, fill: (array: OC.NCollection_Array1_double) => void): number[] {
  const array = new (oc().NCollection_Array1_double)(1, count + 1);
  fill(array);
  return Array.from({ length: count + 1 }, (_, k) => array.Value(k + 1));
}

/** The values of u between which one Gauss rule is enough. */
function stationsOf(surface: OC.BRepAdaptor_Surface): number[] {
  const [from, to] = [surface.FirstUParameter(), surface.LastUParameter()];
  const type = surface.GetType();
  if (type === 'GeomAbs_Plane') return [from, to];
  const knots = breaks(surface.NbUIntervals('GeomAbs_CN'), (array) =>
    surface.UIntervals(array, 'GeomAbs_CN'),
  );
  const isRound = /Cylinder|Cone|Sphere|Torus|Revolution/.test(type);
  const pieces = Math.ceil(isRound ? (to - from) / 0.8 : 16 / (knots.length - 1));
  return divided(knots, pieces);
}

/** The same for v, on the free-form surfaces, which often have far fewer spans that way. */
function crossStationsOf(surface: OC.BRepAdaptor_Surface): number[] | undefined {
  const ends = [surface.FirstVParameter(), surface.LastVParameter()];
  const type = surface.GetType();
  if (type === 'GeomAbs_SurfaceOfExtrusion') return ends;
  if (type !== 'GeomAbs_BSplineSurface') return undefined;
  const knots = breaks(surface.NbVIntervals('GeomAbs_CN'), (array) =>
    surface.VIntervals(array, 'GeomAbs_CN'),
  );
  return divided(knots, Math.ceil(16 / (knots.length - 1)));
}

function divided(knots: number[], pieces: number): number[] {
  const cuts = knots
    .slice(1)
    .flatMap((end, k) =>
      Array.from({ length: pieces }, (_, j) => knots[k] + ((end - knots[k]) * j) / pieces),
    );
  return [...cuts, knots.at(-1)!];
}

class FaceIntegrator {
  private readonly probe: Probe;
  private readonly stations: number[];
  /** Whether u and v have changed places, which also turns the boundary round. */
  private readonly isSwapped: boolean;
  private readonly place = new (oc().gp_Pnt2d)();
  private readonly run = new (oc().gp_Vec2d)();

  constructor(
    private readonly face: OC.TopoDS_Face,
    about: Vector3,
  ) {
    const surface = new (oc().BRepAdaptor_Surface)(face, true);
    const [probe, inU, inV] = [
      probeOf(surface, about),
      stationsOf(surface),
      crossStationsOf(surface),
    ];
    this.stations = inV && inV.length < inU.length ? inV : inU;
    this.isSwapped = this.stations === inV;
    this.probe = this.isSwapped ? (v, u) => probe(u, v) : probe;
  }

  total(): Integrals {
    const spans = explore(this.face, 'edge').flatMap((edge) => {
      const sign = { TopAbs_FORWARD: 1, TopAbs_REVERSED: -1 }[edge.Orientation() as string];
      if (!sign) return [];
      const curve = new (oc().BRepAdaptor_Curve2d)(oc().TopoDS.Edge(edge), this.face);
      const knots = breaks(curve.NbIntervals('GeomAbs_CN'), (array) =>
        curve.Intervals(array, 'GeomAbs_CN'),
      );
      return knots.slice(1).map((end, k) => {
        const [from, to] = sign > 0 ? [knots[k], end] : [end, knots[k]];
        return { curve, from, to, rough: this.along(curve, from, to) };
      });
    });
    const scaleOf = (term: number): number =>
      accuracy * spans.reduce((sum, { rough }) => sum + Math.abs(rough[term]), 0);
    const [areaSlack, volumeSlack] = [
      scaleOf(0),
      scaleOf(4) + accuracy * (scaleOf(0) / accuracy) ** 1.5,
    ];

    const total = new Float64Array(INTEGRAL_COUNT);
    const refine = (
      curve: OC.BRepAdaptor_Curve2d,
      from: number,
      to: number,
      rough: Integrals,
      depth: number,
    ): void => {
      const middle = (from + to) / 2;
      const [first, second] = [this.along(curve, from, middle), this.along(curve, middle, to)];
      const change = (term: number): number => Math.abs(first[term] + second[term] - rough[term]);
      if (depth < deepest && (change(0) > areaSlack || change(4) > volumeSlack)) {
        refine(curve, from, middle, first, depth + 1);
        refine(curve, middle, to, second, depth + 1);
      } else {
        for (let term = 0; term < INTEGRAL_COUNT; term++) total[term] += first[term] + second[term];
      }
    };
    for (const { curve, from, to, rough } of spans) refine(curve, from, to, rough, 0);
    return total;
  }

  private along(curve: OC.BRepAdaptor_Curve2d, from: number, to: number): Integrals {
    const sums = new Float64Array(INTEGRAL_COUNT);
    const { place, run, stations } = this;
    for (const [share, weight] of GAUSS_RULE) {
      curve.D1(from + share * (to - from), place, run);
      const [u, v, uRate, vRate] = this.isSwapped
        ? [place.Y(), place.X(), -run.Y(), -run.X()]
        : [place.X(), place.Y(), run.X(), run.Y()];
      // An edge that keeps its v, but for rounding, adds nothing.
      if (Math.abs(vRate) <= 1e-12 * Math.abs(uRate)) continue;
      const dv = weight * (to - from) * vRate;
      for (let k = 1; k < stations.length; k++) {
        const isLast = u <= stations[k] || k === stations.length - 1;
        this.across(sums, stations[k - 1], isLast ? u : stations[k], v, dv);
        if (isLast) break;
      }
    }
    return sums;
  }

  /** By the divergence theorem, a term of degree n over the cone is ∫ term · (p·normal) / (n + 3). */
  private across(sums: Integrals, from: number, to: number, v: number, dv: number): void {
    if (from === to) return;
    for (const [share, weight] of GAUSS_RULE) {
      const [point, normal] = this.probe(from + share * (to - from), v);
      const patch = weight * (to - from) * dv;
      const area = patch * Math.sqrt(normal[0] ** 2 + normal[1] ** 2 + normal[2] ** 2);
      const flux = patch * (point[0] * normal[0] + point[1] * normal[1] + point[2] * normal[2]);
      sums[0] += area;
      sums[4] += flux / 3;
      for (let axis = 0; axis < 3; axis++) {
        sums[1 + axis] += area * point[axis];
        sums[5 + axis] += (flux * point[axis]) / 4;
        sums[8 + axis] += (flux * point[axis] ** 2) / 5;
        sums[11 + axis] += (flux * point[axis] * point[(axis + 1) % 3]) / 5;
      }
    }
  }
}

export function integrate(faces: readonly Shape[], about: Vector3): Integrals {
  const total = new Float64Array(INTEGRAL_COUNT);
  for (const shape of faces) {
    const sign = { TopAbs_FORWARD: 1, TopAbs_REVERSED: -1 }[shape.Orientation() as string] ?? 0;
    const own = new FaceIntegrator(
      oc().TopoDS.Face(shape.Oriented('TopAbs_FORWARD')),
      about,
    ).total();
    own.forEach((value, term) => (total[term] += term < 4 ? value : sign * value));
  }
  return total;
}
