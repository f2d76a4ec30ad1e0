/** Lets a selection turn, although its own constraints speak of the axes. */
import { isDriven } from '../../document/dimensions.js';
import type { DocumentConstraint } from '../../document/index.js';
import type { Sketch, Vector } from '../../solver2d/index.js';
import type { Draft } from '../editor/draft.js';
import type { Figure } from '../../kernel/plane/items.js';
import { pathOf } from '../../kernel/plane/path.js';
import { DEGREE, distance, minus, polar, unit } from '../../kernel/plane/plane.js';
import { isStraight, toleranceOf } from './parts.js';
import { addGuide } from './pattern.js';
import { Revision } from './revision.js';
import { measuring, ownConstraints, tidied, type Tighten } from './slack.js';

const levels = ['horizontal', 'vertical'];
const spans = ['distanceX', 'distanceY'];

/** Which way a straight, a conic's axis or a pair of points runs. */
function directionOf(solver: Sketch, on: string[]): Vector {
  if (on.length === 2) return unit(minus(solver.position(on[1]), solver.position(on[0])));
  const figure = solver.geometry(on[0]) as Figure;
  if (figure.type === 'parabola') return unit(minus(figure.focus, figure.vertex));
  return 'angle' in figure
    ? polar([0, 0], 1, figure.angle * DEGREE)
    : unit(pathOf(figure).derivative(0));
}

class Turning {
  /** Those that measure during the turn, and then keep what they read. */
  private readonly readings: string[] = [];
  private readonly levelled: DocumentConstraint[];
  private readonly derivatives: DocumentConstraint[];
  /** The straights that were held level or upright. They stand for the axes as these turn. */
  private readonly rulers: DocumentConstraint[];
  /** Construction segments between points that were held level or upright. */
  private readonly struts: string[] = [];
  private first?: { type: string; item: string };

  constructor(
    private readonly revision: Revision,
    own: DocumentConstraint[],
  ) {
    this.levelled = own.filter(({ type }) => levels.includes(type));
    this.rulers = this.levelled.filter(
      ({ on }) => on.length === 1 && isStraight(revision.typeOf(on[0])),
    );
    this.derivatives = own.filter(({ type }) => type === 'derivative');
    for (const { id } of this.derivatives) revision.drop(id);
    for (const constraint of this.levelled) this.loosenLevel(constraint);
    for (const constraint of own) {
      const { id, type, on } = constraint;
      if (spans.includes(type)) this.loosenSpan(constraint);
      const isHeading = type === 'direction' || (type === 'angle' && on.length === 1);
      if (isHeading && isDriven(constraint)) this.read(id);
    }
  }

  /** After a quarter turn, what was level is upright. After any other, it has an angle. */
  tighten(draft: Draft, solver: Sketch): void {
    for (const id of this.readings)
      draft.update(id, { driving: undefined, value: tidied(solver.measure(id)) });
    for (const constraint of this.derivatives)
      draft.update(constraint.id, { ...constraint, vector: undefined });
    const axes = this.levelled.map(({ on }) =>
      directionOf(solver, on).findIndex((share) => Math.abs(share) < 1e-7),
    );
    if (axes.includes(-1)) return;
    for (const strut of this.struts) draft.geometry.delete(strut);
    this.levelled.forEach((constraint, k) =>
      draft.constraints.set(constraint.id, { ...constraint, type: levels[1 - axes[k]] }),
    );
  }

  /** A row that follows an axis gets a guide that turns with it. */
  loosenRow({ id, on: [axis, ...items], count = items.length }: DocumentConstraint): void {
    const { revision } = this;
    const size = items.length / count;
    let guide = this.rulerAlong(axis === 'xAxis' ? 0 : 1);
    if (guide === undefined) {
      guide = addGuide(revision, items.slice(0, size), items.slice(size, 2 * size));
      this.read(revision.draft.constrain('angle', [guide]));
    }
    revision.restate(id, 'linearPattern', [guide, ...items]);
  }

  private rulerAlong(axis: number): string | undefined {
    return this.rulers.find(({ type }) => type === levels[axis])?.on[0];
  }

  private read(id: string): void {
    this.revision.draft.update(id, measuring);
    this.readings.push(id);
  }

  /** The first straight gets an angle, and the others are held to it. */
  private loosenLevel({ id, type, on }: DocumentConstraint): void {
    const { revision, first } = this;
    const item = on.length === 1 ? on[0] : this.strutBetween(on);
    if (item === undefined) return revision.drop(id);
    const canFollow = isStraight(revision.typeOf(item));
    if (first && canFollow) {
      return revision.restate(id, type === first.type ? 'parallel' : 'perpendicular', [
        first.item,
        item,
      ]);
    }
    if (canFollow) this.first = { type, item };
    revision.restate(id, 'angle', [item]);
    this.read(id);
  }

  private strutBetween([start, end]: string[]): string | undefined {
    const { revision } = this;
    const figure: Figure = {
      type: 'segment',
      start: revision.position(start),
      end: revision.position(end),
    };
    if (distance(figure.start, figure.end) <= 1e3 * toleranceOf(figure)) return undefined;
    const strut = revision.draft.add({ type: 'segment', start, end, construction: true });
    this.struts.push(strut);
    return strut;
  }

  private loosenSpan(constraint: DocumentConstraint): void {
    const { revision } = this;
    const { id, type, on } = constraint;
    const axis = spans.indexOf(type);
    const ruler = this.rulerAlong(axis);
    if (!ruler) return isDriven(constraint) ? this.read(id) : undefined;
    const ends = on.length === 2 ? on : [`${on[0]}.start`, `${on[0]}.end`];
    const isForward = revision.path(ruler).derivative(0)[axis] > 0;
    revision.restate(id, 'distanceAlong', [...(isForward ? ends : ends.toReversed()), ruler]);
    revision.draft.update(id, { placement: undefined });
  }
}

export function freeToTurn(draft: Draft, ids: readonly string[], center: Vector): Tighten {
  return Revision.of(draft, (revision): Tighten => {
    const turning = new Turning(revision, ownConstraints(revision, ids, center, false));
    const selected = new Set(ids);
    for (const row of revision.naming('xAxis', 'yAxis')) {
      const isInside = row.on.slice(1).every((ref) => selected.has(revision.split(ref)[0]));
      if (row.type === 'linearPattern' && isInside) turning.loosenRow(row);
    }
    return (later, solver) => turning.tighten(later, solver);
  });
}
