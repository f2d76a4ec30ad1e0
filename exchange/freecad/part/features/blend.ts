import type { Reference } from '../../../../document/index.js';
import { Unsupported } from '../../unsupported.js';
import { edgesOf } from '../stored.js';
import { type Family, type Fields, ifSet, type Source } from './source.js';
import { ifPossible } from '../faults.js';

export const fillet: Family = {
  types: /^PartDesign::Fillet$/,
  *read(source) {
    for (const edges of edgePicks(source))
      yield { type: 'fillet', ...edges, radius: source.size('Radius') };
  },
};

export const chamfer: Family = {
  types: /^PartDesign::Chamfer$/,
  *read(source) {
    const distance = source.size('Size');
    const uneven = source.option<Fields | false>('ChamferType', {
      'Equal distance': false,
      'Two distances': { mode: 'twoDistances', secondDistance: source.size('Size2') },
      'Distance and Angle': { mode: 'distanceAndAngle', angle: source.size('Angle') },
    });
    for (const edges of edgePicks(source)) {
      const even = { type: 'chamfer', ...edges, distance };
      if (!uneven) {
        yield even;
        continue;
      }
      const measuredOn = ifPossible(() => measuredFaces(source));
      for (const flip of [source.flag('FlipDirection'), !source.flag('FlipDirection')])
        yield { ...even, ...uneven, flip: ifSet(flip), measuredOn };
    }
  },
};

/** A face stands for its edges. They are picked one by one where our face has other bounds. */
function* edgePicks(source: Source): Generator<Fields> {
  if (source.flag('UseAllEdges')) return yield { allEdges: true };
  const { references, workshop } = source;
  const links = source.links('Base').filter(({ sub }) => sub !== '');
  if (links.length === 0) throw new Unsupported('it has no edges');
  const asPicked = ifPossible(() => links.flatMap((link) => references.all(link)));
  if (asPicked) yield { edges: distinct(asPicked) };
  if (asPicked && !links.some(({ sub }) => sub.startsWith('Face'))) return;
  // A seam, or an edge between faces in one surface, may not be here, and is not blended there.
  const edges = links.flatMap((link) =>
    edgesOf(workshop.stored.element(link)).flatMap((edge) => references.to(edge, link.object)),
  );
  if (edges.length === 0) throw new Unsupported('its edges have no counterparts here');
  yield { edges: distinct(edges) };
}

/** FreeCAD measures the first distance on the earlier of an edge's faces. */
function measuredFaces(source: Source): Reference[] {
  const { object } = source.link('Base');
  const edges = source.links('Base').flatMap((link) => source.workshop.stored.edges(link));
  const firsts = edges.map(({ solid, index }) =>
    Math.min(...solid.topology.edges[index].map(({ face }) => face)),
  );
  return [...new Set(firsts)]
    .toSorted((a, b) => a - b)
    .flatMap((index) =>
      source.references.to({ solid: edges[0].solid, kind: 'face', index }, object),
    );
}

function distinct(references: Reference[]): Reference[] {
  return [...new Map(references.map((each) => [JSON.stringify(each), each])).values()];
}
