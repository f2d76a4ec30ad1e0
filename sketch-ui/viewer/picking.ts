/** What is seen at a place on the screen. */
import { BufferAttribute, BufferGeometry, DoubleSide, Ray, Vector3 as Point } from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import type { ElementKind } from '../../kernel/naming/topology.js';
import type { Mesh } from '../../kernel/occt/mesh.js';
import { encloses } from '../../kernel/plane/plane.js';
import * as space from '../../kernel/space.js';
import { leastBy } from '../../solver2d/geometry/curve.js';
import type { Vector } from '../../solver2d/index.js';
import type { BuiltBody } from '../solids/results.js';
import type { Target } from '../solids/stage.js';
import { type Area, isDatum, isDot } from './guides.js';
import type { Sight } from './sight.js';

/** `height` is towards the eye. Where a cut has laid a solid open, there is no target. */
interface Hit {
  target?: Target;
  height: number;
}

/** A line or a point that passes `gap` pixels from the pointer, at `screen`. */
interface Brush {
  screen: Vector;
  height: number;
  gap: number;
}

const trees = new WeakMap<Mesh, MeshBVH>();

function treeOf(mesh: Mesh): MeshBVH {
  if (!trees.has(mesh)) {
    const geometry = new BufferGeometry()
      .setAttribute('position', new BufferAttribute(mesh.positions, 3))
      .setIndex(new BufferAttribute(mesh.triangles, 1));
    // Indirect, so that the triangles stay in the order of their faces.
    trees.set(mesh, new MeshBVH(geometry, { indirect: true }));
  }
  return trees.get(mesh)!;
}

function targetOf(body: BuiltBody, kind: ElementKind, index: number): Target | undefined {
  const { name, form } = body.elements[kind][index] ?? {};
  if (name === undefined) return undefined;
  return { kind, reference: name, part: body.part, body: body.id, ...(form && { form }) };
}

function isKept({ viewpoint, cut }: Sight, screen: Vector, height: number): boolean {
  return !cut || space.dot(cut.normal, viewpoint.toSpace(screen, height)) <= cut.offset;
}

/** The nearest face, or the cap of a cut. */
export function surfaceAt(
  sight: Sight,
  screen: Vector,
  bodies = sight.setting.pickable,
): Hit | undefined {
  const { viewpoint, cut, setting } = sight;
  const top = viewpoint.project(setting.extent.center)[2] + 10 * setting.extent.size;
  const forward = new Point(...viewpoint.frame.z).negate();
  const ray = new Ray(new Point(...viewpoint.toSpace(screen, top)), forward);
  const hits = bodies.flatMap((body): Hit[] => {
    const crossings = treeOf(body.mesh).raycast(ray, DoubleSide);
    const kept = crossings.filter(({ distance }) => isKept(sight, screen, top - distance));
    const first = leastBy(kept, ({ distance }) => distance);
    if (!first) return [];
    if (cut && first.face!.normal.dot(forward) > 0) {
      const height = viewpoint.heightOn(screen, space.times(cut.normal, cut.offset), cut.normal);
      return [{ height }];
    }
    const corner = 3 * first.faceIndex!;
    const face = body.mesh.faces.findIndex(([start, end]) => start <= corner && corner < end);
    return [{ target: targetOf(body, 'face', face), height: top - first.distance }];
  });
  return leastBy(hits, ({ height }) => -height);
}

/** Where some segments come nearest to the pointer. With a `step` of 3, they are points. */
function brush(
  { viewpoint }: Sight,
  [x, y]: Vector,
  numbers: ArrayLike<number>,
  step = 6,
): Brush | undefined {
  let best: Brush | undefined;
  for (let k = 0; k < numbers.length; k += step) {
    const [from, to] = [viewpoint.project(numbers, k), viewpoint.project(numbers, k + step - 3)];
    const run = space.minus(to, from);
    const along = ((x - from[0]) * run[0] + (y - from[1]) * run[1]) / (run[0] ** 2 + run[1] ** 2);
    const [atX, atY, height] = space.plus(from, run, Math.max(0, Math.min(1, along || 0)));
    const gap = Math.hypot(atX - x, atY - y);
    if (!best || gap < best.gap) best = { screen: [atX, atY], height, gap };
  }
  return best;
}

/** The points and then the lines within reach, each the nearest first. */
function brushed(sight: Sight, screen: Vector, reach: number): (Brush & { target: Target })[] {
  const found: (Brush & { target: Target; rank: number })[] = [];
  const offer = (near: Brush | undefined, name: () => Target | undefined): void => {
    const target = near && near.gap <= reach ? name() : undefined;
    if (!near || !target) return;
    // Gaps are rounded, so that of lines that cover each other the front one wins.
    found.push({
      ...near,
      target,
      rank: Math.round(2 * near.gap) - (isDot(target) ? 2 * reach + 1 : 0),
    });
  };
  for (const { target, lines, area } of sight.setting.guides)
    if (!area) offer(brush(sight, screen, lines), () => target);
  for (const body of sight.setting.pickable) {
    const { vertices, lines, edges } = body.mesh;
    for (let k = 0; 3 * k < vertices.length; k++) {
      const near = brush(sight, screen, vertices.subarray(3 * k, 3 * k + 3), 3);
      offer(near, () => targetOf(body, 'vertex', k));
    }
    edges.forEach((span, k) =>
      offer(brush(sight, screen, lines.subarray(...span)), () => targetOf(body, 'edge', k)),
    );
  }
  return found.toSorted((a, b) => a.rank - b.rank || b.height - a.height);
}

function heightIn(
  { viewpoint }: Sight,
  screen: Vector,
  { frame, outer, holes }: Area,
): number | undefined {
  const height = viewpoint.heightOn(screen, frame.origin, frame.z);
  const [x, y] = space.toLocal(frame, viewpoint.toSpace(screen, height));
  const isInside = encloses(outer, [x, y]) && !holes.some((hole) => encloses(hole, [x, y]));
  return isInside ? height : undefined;
}

/** A point goes before a line, that before a region or a face, and those before a plane. */
export function pick(
  sight: Sight,
  screen: Vector,
  reach: number,
  accepts: (target: Target) => boolean,
): Target | undefined {
  const { setting, viewpoint } = sight;
  const slack = 1.5 / viewpoint.camera.scale + 2 * setting.extent.hair;
  const isClear = (height: number, cover?: Hit): boolean =>
    !cover || height >= cover.height - slack;
  // Datums are drawn whole, and seen through solids.
  const line = brushed(sight, screen, reach).find(({ target, screen: at, height }) => {
    if (!accepts(target)) return false;
    return isDatum(target) || (isKept(sight, at, height) && isClear(height, surfaceAt(sight, at)));
  });
  if (line) return line.target;

  const surface = surfaceAt(sight, screen);
  const areas = setting.guides.flatMap(({ target, area }) => {
    const height = area && accepts(target) ? heightIn(sight, screen, area) : undefined;
    const isSeen = height !== undefined && (isDatum(target) || isKept(sight, screen, height));
    return isSeen ? [{ target, height }] : [];
  });
  const nearest = (hits: typeof areas): Target | undefined =>
    leastBy(hits, ({ height }) => -height)?.target;
  const regions = areas.filter(({ target }) => target.kind === 'region');
  const face = surface?.target && accepts(surface.target) ? surface.target : undefined;
  return (
    nearest(regions.filter(({ height }) => isClear(height, surface))) ?? face ?? nearest(areas)
  );
}
