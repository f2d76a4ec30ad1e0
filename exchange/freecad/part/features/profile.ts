/** What a feature sweeps: a sketch or some of its regions, faces of a solid, or any other flat shape. */
import { surfaceOf } from '../../../../kernel/occt/describe.js';
import type { Element } from '../../../../kernel/occt/solid.js';
import type { FlatItem } from '../../../../kernel/plane/items.js';
import { leftOf, plus, times, unit } from '../../../../kernel/plane/plane.js';
import { arrange, type Region } from '../../../../kernel/profiles/regions.js';
import type { Vector } from '../../../../solver2d/index.js';
import type { Link } from '../../properties.js';
import { isSketch } from '../../sketch/index.js';
import { ifPossible } from '../faults.js';
import { edgesOf } from '../stored.js';
import type { Fields, Source } from './source.js';
import { traced } from './tracing.js';

export function* profilesOf(source: Source, property = 'Profile'): Generator<Fields> {
  const first = source.link(property);
  const links = source.links(property);
  if (isSketch(first.object)) return yield* regionsOf(source, links);
  const faces = ifPossible(() => links.flatMap((link) => flatFacesOf(source, link))) ?? [];
  const found = faces.map((face) => source.references.to(face, first.object));
  if (found.length > 0 && found.every((each) => each.length > 0))
    yield { source: 'faces', faces: found.flat() };
  yield { sketch: traced(source, links, 'profile') };
}

/** The id of a sketch that holds what some links point to. */
export function sketchOf(source: Source, links: Link[], role: string): string {
  return isSketch(links[0].object) ? links[0].object.name : traced(source, links, role);
}

/** The curves of a sketch that some links pick. None if they are to the whole of it. */
export function pickedItems({ workshop, references }: Source, links: Link[]): string[] {
  const edges = links.flatMap((link) => (link.sub ? edgesOf(workshop.stored.element(link)) : []));
  return [...new Set(edges.flatMap((edge) => references.itemsAt(edge, links[0].object.name)))];
}

function flatFacesOf({ workshop: { stored } }: Source, link: Link): Element[] {
  const elements = link.sub
    ? [stored.element(link)]
    : (stored.of(link.object)?.elements('face') ?? []);
  return elements.filter((each) => each.kind === 'face' && surfaceOf(each).type === 'plane');
}

/** Before 1.0, a feature took the whole sketch whichever of its edges were picked. */
function* regionsOf(source: Source, links: Link[]): Generator<Fields> {
  const sketch = links[0].object.name;
  const itemsOf = (): readonly FlatItem[] =>
    source.workshop.reader(source.body).sketch(sketch).items;
  /** The regions that some curves enclose, which other curves may divide. */
  const regionsWithin = (picked?: string[]): string[] => {
    const { regions } = arrange(itemsOf());
    const outlined = picked
      ? arrange(itemsOf().filter(({ id }) => picked.includes(id))).regions
      : regions;
    const filled = outlined.filter(({ depth }) => depth % 2 === 0);
    return regions
      .filter((region) => filled.some((each) => holds(each, pointIn(region))))
      .map(({ name }) => name);
  };
  if (links[0].sub !== '') {
    const picks = links[0].sub.includes('Face') ? links.map((link) => [link]) : [links];
    const picked = ifPossible(() =>
      picks.flatMap((each) => regionsWithin(pickedItems(source, each))),
    );
    if (picked?.length && picked.join() !== ifPossible(regionsWithin)?.join())
      yield { sketch, regions: picked };
  }
  yield { sketch };
  // FreeCAD passes over curves that enclose nothing.
  const { regions, openEnds } = arrange(itemsOf());
  if (openEnds.length > 0 && regions.length > 0) yield { sketch, regions: regionsWithin() };
}

/** Some way in from its outline, on whose left it lies, and as far as its width allows. */
function pointIn(region: Region): Vector {
  const { edges, area } = region.outer;
  const [{ path, from, to }] = edges;
  const middle = (from + to) / 2;
  const inward = times(
    leftOf(unit(path.derivative(middle))),
    Math.sign(to - from) * Math.sqrt(area),
  );
  const points = [0.1, 0.03, 0.01, 0.003, 0.001].map((share) =>
    plus(path.at(middle), times(inward, share)),
  );
  return points.find((at) => holds(region, at)) ?? points.at(-1)!;
}

function holds({ outer, holes }: Region, at: Vector): boolean {
  return outer.contains(at) && !holes.some((hole) => hole.contains(at));
}
