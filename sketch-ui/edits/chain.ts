/** Curves that follow one another, end to end. */
import type { Sign, Vector } from '../../solver2d/index.js';
import type { Scene } from '../editor/scene.js';
import type { Curve } from '../editor/shapes.js';
import { cross } from '../../kernel/plane/plane.js';
import { curvesEndingAt } from './corner.js';
import { toleranceOf } from './parts.js';

export interface Link {
  curve: Curve;
  /** 1 if the curve runs the chain's way. */
  sense: Sign;
}

export interface Chain {
  links: Link[];
  /** Its last curve leads back to its first. It then runs counter-clockwise. */
  isLoop: boolean;
}

export function exitOf({ curve: { path }, sense }: Link): Vector {
  return path.at(path.domain[sense > 0 ? 1 : 0]);
}

export const reversed = ({ curve, sense }: Link): Link => ({ curve, sense: sense > 0 ? -1 : 1 });

/** The links after `first`, up to a fork or a loose end; and whether they lead back to it. */
function walk(scene: Scene, first: Link, accepts: (curve: Curve) => boolean): Chain {
  const links: Link[] = [];
  const passed = new Set<Curve>();
  for (let last = first; ;) {
    const { curve } = last;
    const onward = curvesEndingAt(scene, exitOf(last), 100 * toleranceOf(curve.item)).filter(
      (next) => next.curve !== curve && accepts(next.curve),
    );
    if (onward.length !== 1 || passed.has(onward[0].curve)) return { links, isLoop: false };
    if (onward[0].curve === first.curve) return { links, isLoop: true };
    last = { curve: onward[0].curve, sense: onward[0].end === 'start' ? 1 : -1 };
    links.push(last);
    passed.add(last.curve);
  }
}

function isClockwise(links: Link[]): boolean {
  const points = links.flatMap(({ curve: { path }, sense }) => {
    const outline = path.outline(Infinity);
    return sense > 0 ? outline : outline.toReversed();
  });
  return points.reduce((area, point, k) => area + cross(points.at(k - 1)!, point), 0) < 0;
}

/** The chain that a curve is in, among the curves that `accepts` takes. */
export function chainThrough(
  scene: Scene,
  curve: Curve,
  accepts: (curve: Curve) => boolean,
): Chain {
  const first: Link = { curve, sense: 1 };
  if (!curve.box) return { links: [first], isLoop: false };
  const ahead = curve.path.isClosed ? { links: [], isLoop: true } : walk(scene, first, accepts);
  const links = [first, ...ahead.links];
  if (ahead.isLoop)
    return { links: isClockwise(links) ? links.map(reversed).toReversed() : links, isLoop: true };
  const behind = walk(scene, reversed(first), accepts).links.filter(
    (link) => !links.some((known) => known.curve === link.curve),
  );
  return { links: [...behind.map(reversed).toReversed(), ...links], isLoop: false };
}
