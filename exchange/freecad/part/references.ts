/** Turns FreeCAD's links into our references. */
import type { Reference } from '../../../document/index.js';
import { nameOf } from '../../../kernel/naming/lookup.js';
import { curveOf, positionOf } from '../../../kernel/occt/describe.js';
import type { Element, Solid } from '../../../kernel/occt/solid.js';
import { type FlatItem, pointFields } from '../../../kernel/plane/items.js';
import { pathOf } from '../../../kernel/plane/path.js';
import { isProfileCurve } from '../../../kernel/profiles/regions.js';
import { distance, toLocal, toSpace, type Vector3 } from '../../../kernel/space.js';
import type { Vector } from '../../../solver2d/index.js';
import type { FreeCadObject } from '../model.js';
import { describeLink, type Link } from '../properties.js';
import { isSketch } from '../sketch/index.js';
import { Unsupported } from '../unsupported.js';
import { counterparts, facesInPlaneOf } from './matching.js';
import { datumKindOf, standardNameOf } from './structure.js';
import type { Workshop } from './workshop.js';

const sketchAxes = new Map([
  ['H_Axis', 'xAxis'],
  ['V_Axis', 'yAxis'],
  ['N_Axis', 'zAxis'],
  ['RootPoint', 'origin'],
]);

/** Millimetres. */
const near = 1e-4;

/** The references of one object. Each method throws `Unsupported` if its target is not live here. */
export class References {
  private readonly body?: FreeCadObject;

  constructor(
    private readonly workshop: Workshop,
    user: FreeCadObject,
    private readonly isForSketch = isSketch(user),
  ) {
    this.body = workshop.structure.bodyOf(user);
  }

  /** As a plane, an axis or a point, for which any piece of an element will do. */
  one(link: Link): Reference {
    const standard = standardNameOf(link);
    if (standard) return standard;
    const { object, sub } = link;
    if (datumKindOf(object)) return this.datum(link);
    if (isSketch(object) && !/^(Edge|Vertex)/.test(sub)) return this.inSketch(link);
    const stored = this.workshop.stored.element(link);
    const [found] = this.to(stored, object);
    const inPlane = (solid: Solid): Element[] => facesInPlaneOf(stored, solid);
    return (
      found ?? (stored.kind === 'face' ? this.search(object, inPlane)[0] : undefined) ?? lost(link)
    );
  }

  /** All the pieces of an element. */
  all(link: Link): Reference[] {
    const found = this.to(this.workshop.stored.element(link), link.object);
    return found.length > 0 ? found : lost(link);
  }

  /** What we have for an element of the shape that is stored for `holder`. It may be nothing. */
  to(stored: Element, holder: FreeCadObject): Reference[] {
    const inSketches = this.workshop.structure
      .sourcesOf(holder)
      .filter(({ name }) => this.workshop.sketches.has(name))
      .flatMap(({ name: sketch }) =>
        this.itemsAt(stored, sketch).map((item) => ({ sketch, item })),
      );
    if (inSketches.length > 0) return inSketches.slice(0, 1);
    return this.search(holder, (solid) => counterparts(stored, solid));
  }

  /** The curves or points of a sketch that lie where a stored element does. */
  itemsAt(stored: Element, sketch: string): string[] {
    const { frame, items } = this.workshop.reader(this.body).sketch(sketch);
    if (stored.kind === 'face') return [];
    if (stored.kind === 'vertex') {
      const at = positionOf(stored);
      return items
        .flatMap(pointsOf)
        .filter(([, point]) => distance(toSpace(frame, point), at) < near)
        .map(([id]) => id);
    }
    const samples = [0.1, 0.5, 0.9].map(curveOf(stored).at);
    const holds = (item: FlatItem, at: Vector3): boolean => {
      const [path, [x, y]] = [pathOf(item), toLocal(frame, at)];
      return distance(toSpace(frame, path.at(path.nearest([x, y]))), at) < near;
    };
    return items
      .filter((item) => isProfileCurve(item) && samples.every((at) => holds(item, at)))
      .map(({ id }) => id);
  }

  private search(holder: FreeCadObject, find: (solid: Solid) => Element[]): Reference[] {
    const { structure, taken } = this.workshop;
    for (const feature of structure.sourcesOf(holder)) {
      if (!taken.has(feature) || !structure.isInHistory(feature)) continue;
      const body = structure.bodyOf(feature)!;
      const solid = this.workshop.solidOf(body, feature);
      const names = (solid ? find(solid) : []).flatMap((element) => nameOf(element) ?? []);
      if (names.length > 0) return names.map((name) => this.qualified(name, body, feature));
    }
    return [];
  }

  /** A sketch has no place in a history, so its references say in full where to look. */
  private qualified(name: string, body: FreeCadObject, feature: FreeCadObject): Reference {
    if (this.isForSketch || body !== this.body)
      return { name, after: feature.name, part: body.name };
    const isLatest = this.workshop.solidOf(body) === this.workshop.solidOf(body, feature);
    return isLatest ? name : { name, after: feature.name };
  }

  private datum(link: Link): Reference {
    const { object, sub } = link;
    const isWhole = !/^([XYZ]|[XYZ]{2})(_|$)/.test(sub) || sub.startsWith('XY');
    const isOwn = this.body !== undefined && this.workshop.structure.bodyOf(object) === this.body;
    return isWhole && isOwn && this.workshop.taken.has(object) ? object.name : lost(link);
  }

  /** `Axis2` is a sketch's third construction line. */
  private inSketch(link: Link): Reference {
    const sketch = link.object.name;
    const geometry = this.workshop.sketches.get(sketch)?.geometry ?? lost(link);
    if (link.sub === '' || link.sub.includes('Face')) return { sketch };
    const guides = geometry.filter(
      ({ id, type, construction }) => construction && type === 'segment' && id.startsWith('Edge'),
    );
    const item = sketchAxes.get(link.sub) ?? guides[Number(/^Axis(\d+)$/.exec(link.sub)?.[1])]?.id;
    return item ? { sketch, item } : lost(link);
  }
}

/** The points of an item, by reference. */
export function pointsOf(item: FlatItem): [string, Vector][] {
  if (item.type === 'point') return [[item.id, item.at]];
  return pointFields(item).map(([part, at]) => [`${item.id}.${part}`, at]);
}

function lost(link: Link): never {
  throw new Unsupported(`${describeLink(link)} has no counterpart here`);
}
