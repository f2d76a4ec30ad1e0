/** Fillets and chamfers. Each follows its edge on through smooth joins, as one chain. */
import type * as OC from 'replicad-opencascadejs';
import { stemOf } from '../naming/lookup.js';
import type { Namer } from '../naming/names.js';
import { sidesOf } from '../naming/sides.js';
import { Christening } from './christening.js';
import { extentOf } from './properties.js';
import { oc } from './runtime.js';
import { type Element, shapeOf, type Solid } from './solid.js';
import { ifSound } from './soundness.js';
import { arrayOf } from './values.js';

type Maker = OC.BRepFilletAPI_MakeFillet | OC.BRepFilletAPI_MakeChamfer;

/** `distance` is along the face that it is measured on, and `angle`, in radians, is from that face. */
export type Bevel = { distance: number } & ({ other?: number } | { angle: number });

const edgeOf = (edge: Element): OC.TopoDS_Edge => oc().TopoDS.Edge(shapeOf(edge));

/** Those at which two faces meet at an angle. */
export function sharpEdges(edges: readonly Element[]): Element[] {
  if (edges.length === 0) return [];
  const maker = new (oc().BRepFilletAPI_MakeFillet)(edges[0].solid.shape);
  return edges.filter((edge) => {
    if (new Set(sidesOf(edge).map(({ face }) => face)).size < 2) return false;
    maker.Add(edgeOf(edge));
    return maker.Contour(edgeOf(edge)) > 0;
  });
}

/**
 * Its faces are `blend(edge)` and `corner(vertex)`. None if it cannot be made.
 * @param radii One, or several that are spread evenly along each chain.
 */
export function filleted(
  edges: readonly Element[],
  radii: readonly number[],
  name: Namer,
): Solid | undefined {
  const [{ solid }] = edges;
  return ifSound(solid, () => {
    const maker = new (oc().BRepFilletAPI_MakeFillet)(solid.shape);
    for (const edge of edges) {
      if (radii.every((radius) => radius === radii[0])) maker.Add(radii[0], edgeOf(edge));
      else if (maker.Contour(edgeOf(edge)) === 0) addVarying(maker, edge, radii);
    }
    return finished(maker, solid, 'blend', name);
  });
}

/** Its faces are `bevel(edge)` and `corner(vertex)`. None if it cannot be made. */
export function chamfered(
  edges: readonly Element[],
  bevel: Bevel,
  measuredOn: (edge: Element) => Element,
  name: Namer,
): Solid | undefined {
  const [{ solid }] = edges;
  return ifSound(solid, () => {
    const maker = new (oc().BRepFilletAPI_MakeChamfer)(solid.shape);
    for (const each of edges) {
      const [edge, face] = [edgeOf(each), oc().TopoDS.Face(shapeOf(measuredOn(each)))];
      if (maker.Contour(edge) > 0) continue;
      if ('angle' in bevel) maker.AddDA(bevel.distance, bevel.angle, edge, face);
      else maker.Add(bevel.distance, bevel.other ?? bevel.distance, edge, face);
    }
    return finished(maker, solid, 'bevel', name);
  });
}

function chainOf(maker: Maker, solid: Solid, contour: number): Element[] {
  return Array.from({ length: maker.NbEdges(contour) }, (_, k) => ({
    solid,
    kind: 'edge',
    index: solid.index('edge').indexOf(maker.Edge(contour, k + 1)),
  }));
}

/** The radii run in the direction of the picked edge. A closed chain starts with it, and ends as it starts. */
function addVarying(
  maker: OC.BRepFilletAPI_MakeFillet,
  picked: Element,
  radii: readonly number[],
): void {
  const { solid } = picked;
  maker.Add(edgeOf(picked));
  const contour = maker.Contour(edgeOf(picked));
  const isClosed = maker.Closed(contour);
  const stops = isClosed ? [...radii, radii[0]] : radii;

  let [vertex, total] = [solid.index('vertex').indexOf(maker.FirstVertex(contour)), 0];
  const links = chainOf(maker, solid, contour).map((edge) => {
    const [{ from, to }] = sidesOf(edge);
    const link = { edge, start: total, size: extentOf(edge).size, isForward: from === vertex };
    [vertex, total] = [link.isForward ? to : from, total + link.size];
    return link;
  });
  const home = links.find(({ edge }) => edge.index === picked.index)!;
  const [head, tail] = isClosed ? [home.start, home.start + home.size] : [0, total];
  const [origin, step] = [home.isForward ? head : tail, total / (stops.length - 1)];

  links.forEach(({ start, size }, k) => {
    const knots = Array.from({ length: 2 * stops.length }, (_, n) => n - stops.length)
      .map((n) => origin + n * step)
      .filter((at) => at > start + 1e-6 * size && at < start + size - 1e-6 * size);
    const places = [start, ...knots, start + size];
    const law = new (oc().NCollection_Array1_gp_Pnt2d)(1, places.length);
    places.forEach((at, n) => {
      const along = (home.isForward ? at - origin : origin - at) / step;
      const radius = between(stops, isClosed && along < 0 ? along + stops.length - 1 : along);
      law.SetValue(n + 1, new (oc().gp_Pnt2d)((at - start) / size, radius));
    });
    maker.SetRadius(law, contour, k + 1);
  });
}

/** The value at an index that need not be whole. */
function between(values: readonly number[], at: number): number {
  const below = Math.max(0, Math.min(values.length - 2, Math.floor(at)));
  return values[below] + (at - below) * (values[below + 1] - values[below]);
}

function finished(maker: Maker, solid: Solid, role: string, name: Namer): Solid | undefined {
  maker.Build();
  if (!maker.IsDone()) return undefined;
  const christening = new Christening(maker.Shape()).inherit(solid, maker);
  const edges = Array.from({ length: maker.NbContours() }, (_, k) =>
    chainOf(maker, solid, k + 1),
  ).flat();
  const ends = new Set(edges.flatMap(sidesOf).flatMap(({ from, to }) => [from, to]));
  const vertices = solid.elements('vertex').filter(({ index }) => ends.has(index));
  for (const source of [...edges, ...vertices]) {
    christening.name(
      arrayOf(maker.Generated(shapeOf(source))),
      name.after(source.kind === 'edge' ? role : 'corner', stemOf(source)),
    );
  }
  const result = christening.finish(name('face'));
  // A hole whose whole rim lies under the blend is dropped without a word, however deep it is.
  const left = new Set(result.names.flat());
  const touched = new Set([...ends].flatMap((vertex) => solid.topology.vertices[vertex]));
  return solid.names.every(([own], face) => left.has(own) || touched.has(face))
    ? result
    : undefined;
}
