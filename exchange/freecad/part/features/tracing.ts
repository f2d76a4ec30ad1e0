/** Makes a sketch of flat geometry that is not one: a face, a binder, or another workbench's drawing. */
import type { DocumentGeometry, Frame } from '../../../../document/types.js';
import { project } from '../../../../kernel/history/projection.js';
import { planeOf } from '../../../../kernel/history/references.js';
import { curveOf, surfaceOf } from '../../../../kernel/occt/describe.js';
import type { Element } from '../../../../kernel/occt/solid.js';
import * as space from '../../../../kernel/space.js';
import { placementOf } from '../../placement.js';
import { describeLink, type Link } from '../../properties.js';
import { Unsupported } from '../../unsupported.js';
import { ifPossible } from '../faults.js';
import { figureOf } from '../figures.js';
import { References } from '../references.js';
import type { Source } from './source.js';

/** Millimetres. */
const flat = 1e-6;

/** Adds the sketch, and gives its id. Its curves follow their sources if all of those are live. */
export function traced(source: Source, links: Link[], role: string): string {
  const { workshop, object, body } = source;
  const holder = links[0].object;
  const edges = links.flatMap((link) => workshop.stored.edges(link));
  const face = links[0].sub
    ? workshop.stored.element(links[0])
    : edges[0]?.solid.elements('face')[0];
  const stored = frameOf(edges, face, placementOf(holder));
  if (!stored) throw new Unsupported(`${describeLink(links[0])} is not flat`);

  const references = new References(workshop, object, true);
  const reader = workshop.reader(body);
  const support = face?.kind === 'face' ? references.to(face, holder).at(0) : undefined;
  const frame = support ? planeOf(reader, support) : stored;
  const sources = edges.map((edge) => references.to(edge, holder));
  const live = sources.every((each) => each.length > 0)
    ? ifPossible(() =>
        [...new Map(sources.flat().map((from) => [JSON.stringify(from), from])).values()].map(
          (from) => ({ ...project(reader, from, frame), from }),
        ),
      )
    : undefined;
  if (!live) source.remarks.add(`its ${role} is fixed as the file has ${holder.name}`);
  const figures = live ?? edges.map((edge) => figureOf(edge, frame));

  const id = workshop.idFor(object, role);
  const geometry = figures.map(
    (figure, k) => ({ id: `Edge${k + 1}`, ...figure }) as DocumentGeometry,
  );
  const constraints = geometry.map((item) => ({
    id: `${item.id}_fixed`,
    type: 'fixed',
    on: [item.id],
  }));
  workshop.addSketch({ id, plane: support ?? stored, geometry, constraints });
  return id;
}

function frameOf(edges: Element[], face: Element | undefined, placement: Frame): Frame | undefined {
  const points = edges.flatMap((edge) => [0, 0.3, 0.7].map(curveOf(edge).at));
  if (points.length === 0) return undefined;
  const surface = face?.kind === 'face' ? surfaceOf(face) : undefined;
  const spokes = points.map((at) => space.minus(at, points[0]));
  const longest = (runs: space.Vector3[]): space.Vector3 =>
    runs.reduce((a, b) => (space.length(b) > space.length(a) ? b : a));
  const chord = longest(spokes);
  const normal = longest(spokes.map((spoke) => space.cross(chord, spoke)));
  return [
    placement,
    ...(surface?.type === 'plane' ? [space.frameOfPlane(surface.point, surface.normal)] : []),
    space.frameOfPlane(points[0], normal),
  ].find((frame) => points.every((at) => Math.abs(space.toLocal(frame, at)[2]) < flat));
}
