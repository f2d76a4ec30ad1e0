/** A sketch's external geometry: where FreeCAD has it, and what of ours it can follow. */
import type { Frame, Reference } from '../../../document/index.js';
import { project, projectReferent } from '../../../kernel/history/projection.js';
import type { Datum } from '../../../kernel/history/types.js';
import type { Figure } from '../../../kernel/plane/items.js';
import { pathOf } from '../../../kernel/plane/path.js';
import { distance, unit } from '../../../kernel/plane/plane.js';
import { standardAxes, standardPlanes } from '../../../kernel/space.js';
import type { Vector } from '../../../solver2d/index.js';
import type { FreeCadObject } from '../model.js';
import { placementOf } from '../placement.js';
import { linkSlotsOf, type Link } from '../properties.js';
import type { Outside } from '../sketch/external.js';
import type { Shape } from '../sketch/shape.js';
import { ifPossible } from './faults.js';
import { figureOf } from './figures.js';
import { pointsOf, References } from './references.js';
import { edgesOf } from './stored.js';
import { datumKindOf, standardNameOf } from './structure.js';
import type { Workshop } from './workshop.js';

/** Millimetres. To follow its source, a projection may move by this much. */
const near = 1e-6;

interface Candidate {
  from: Reference;
  figure: Figure;
}

export class Surroundings implements Outside {
  private readonly references: References;
  private readonly links: (Link | undefined)[];
  private readonly frame: Frame;
  private readonly candidates = new Map<Link, Candidate[]>();

  constructor(
    private readonly workshop: Workshop,
    private readonly sketch: FreeCadObject,
  ) {
    this.references = new References(workshop, sketch);
    this.links = linkSlotsOf(workshop.file, sketch, 'ExternalGeometry');
    this.frame = placementOf(sketch);
  }

  projections(): (Shape | undefined)[] {
    return this.links.map((link) => link && ifPossible(() => this.projectionOf(link) as Shape));
  }

  follow(shape: Shape, source?: string): (Shape & { from: Reference }) | undefined {
    const links = this.links.flatMap((link) => link ?? []);
    const named = links.filter(({ object }) => object.name === source);
    for (const link of named.length > 0 ? named : links) {
      const fit = this.candidatesOf(link).find(({ figure }) => covers(figure, shape as Figure));
      if (!fit) continue;
      // A plane's trace is a long segment there, and a whole line here.
      const { from, figure } = fit;
      const own = figure.type === 'line' ? { ...figure, direction: headingOf(shape) } : shape;
      return { ...own, from };
    }
    return undefined;
  }

  private projectionOf(link: Link): Figure {
    const datum = this.datumOf(link);
    return datum
      ? projectReferent(datum, this.frame)
      : figureOf(this.workshop.stored.element(link), this.frame);
  }

  private datumOf(link: Link): Datum | undefined {
    const standard = standardNameOf(link) ?? '';
    const [plane, axis] = [standardPlanes.get(standard), standardAxes.get(standard)];
    if (plane) return { kind: 'plane', frame: plane };
    if (axis) return { kind: 'axis', axis };
    const kind = standard ? 'point' : datumKindOf(link.object);
    if (!kind) return undefined;
    const frame = placementOf(link.object);
    if (kind === 'plane') return { kind, frame };
    if (kind === 'point') return { kind, at: frame.origin };
    return { kind, axis: { point: frame.origin, direction: frame.z } };
  }

  private candidatesOf(link: Link): Candidate[] {
    if (!this.candidates.has(link)) {
      const reader = this.workshop.reader(this.workshop.structure.bodyOf(this.sketch));
      const found = (ifPossible(() => this.sourcesOf(link)) ?? []).flatMap(
        (from) => ifPossible(() => ({ from, figure: project(reader, from, this.frame) })) ?? [],
      );
      this.candidates.set(link, found);
    }
    return this.candidates.get(link)!;
  }

  /** All that a link may have projected. A face gives its edges, or its trace. */
  private sourcesOf(link: Link): Reference[] {
    const { workshop, references } = this;
    if (standardNameOf(link) || datumKindOf(link.object)) return [references.one(link)];
    const sketches = workshop.structure
      .sourcesOf(link.object)
      .filter(({ name }) => workshop.sketches.has(name));
    if (sketches.length > 0) {
      const reader = workshop.reader(workshop.structure.bodyOf(this.sketch));
      return sketches.flatMap(({ name: sketch }) => {
        const { items } = reader.sketch(sketch);
        const drawn = items.toSorted(
          (a, b) => Number(a.construction ?? 0) - Number(b.construction ?? 0),
        );
        const ids = link.sub.startsWith('Vertex')
          ? drawn.flatMap(pointsOf).map(([id]) => id)
          : drawn.map(({ id }) => id);
        return ids.map((item) => ({ sketch, item }));
      });
    }
    const stored = workshop.stored.element(link);
    const elements = stored.kind === 'face' ? [...edgesOf(stored), stored] : [stored];
    return elements.flatMap((element) => references.to(element, link.object));
  }
}

function headingOf(straight: Shape): Vector {
  return unit(pathOf(straight as Figure).derivative(0));
}

/** Whether our projection is the one that FreeCAD has. */
function covers(ours: Figure, theirs: Figure): boolean {
  if (ours.type === 'point' || theirs.type === 'point')
    return ours.type === 'point' && theirs.type === 'point' && distance(ours.at, theirs.at) < near;
  if (ours.type === 'line')
    return ['line', 'segment'].includes(theirs.type) && liesOn(theirs, ours);
  // Ours of a spline is a fit, whose points are not those that FreeCAD's constraints name.
  return (
    ours.type === theirs.type &&
    ours.type !== 'spline' &&
    liesOn(ours, theirs) &&
    liesOn(theirs, ours)
  );
}

function liesOn(figure: Figure, other: Figure): boolean {
  const [path, host] = [pathOf(figure), pathOf(other)];
  const [from, to] = figure.type === 'line' ? [0, 1] : path.domain;
  return [0, 0.3, 0.6, 1]
    .map((share) => path.at(from + share * (to - from)))
    .every((at) => distance(host.at(host.nearest(at)), at) < near);
}
