/** Cuts curves where they meet, into a plane graph. */
import Flatbush from 'flatbush';
import type { Vector } from '../../solver2d/index.js';
import { type Crossing, endsOf } from '../plane/crossings.js';
import type { Path } from '../plane/path.js';
import { type Box, distance } from '../plane/plane.js';

export interface Strand {
  ref: string;
  path: Path;
  /** Around all of it. */
  box: Box | undefined;
}

export interface Vertex {
  at: Vector;
  /** The edges that leave it. */
  edges: Edge[];
  /** The curves that pass or end here. */
  curves: Strand[];
}

/** A stretch of a curve, in one direction. */
export interface Edge {
  ref: string;
  path: Path;
  from: number;
  to: number;
  start: Vertex;
  /** The same stretch, the other way. */
  twin: Edge;
}

/** Gives places that are within the tolerance of each other the same vertex. */
class Vertices {
  readonly all: Vertex[] = [];
  private readonly cells = new Map<number, Vertex[]>();

  constructor(private readonly tolerance: number) {}

  at(point: Vector): Vertex {
    const { tolerance, cells } = this;
    // Cells are far wider than the tolerance, and off the round numbers, so a search is mostly in one.
    const cell = (coordinate: number): number => Math.floor(coordinate / (64 * tolerance) + 0.37);
    const key = (column: number, row: number): number => (column * 40503 + row) % 2 ** 30;
    for (let column = cell(point[0] - tolerance); column <= cell(point[0] + tolerance); column++) {
      for (let row = cell(point[1] - tolerance); row <= cell(point[1] + tolerance); row++) {
        const known = cells
          .get(key(column, row))
          ?.find(({ at }) => distance(at, point) <= tolerance);
        if (known) return known;
      }
    }
    const vertex = { at: point, edges: [], curves: [] };
    const home = key(cell(point[0]), cell(point[1]));
    cells.set(home, [...(cells.get(home) ?? []), vertex]);
    this.all.push(vertex);
    return vertex;
  }
}

/** `curves` are bounded. Stretches that lie on each other become one edge. A curve meets itself too. */
export function buildGraph<Curve extends Strand>(
  curves: readonly Curve[],
  tolerance: number,
  meetings: (a: Curve, b: Curve) => Crossing[],
): Vertex[] {
  if (curves.length === 0) return [];
  const vertices = new Vertices(tolerance);
  const cuts = curves.map(({ path }): [parameter: number, at: Vector][] =>
    endsOf(path).map((end, index) => [path.domain[index], end]),
  );
  const index = new Flatbush(curves.length);
  for (const { box } of curves) {
    index.add(
      box!.minX - tolerance,
      box!.minY - tolerance,
      box!.maxX + tolerance,
      box!.maxY + tolerance,
    );
  }
  index.finish();
  curves.forEach((curve, own) => {
    const { minX, minY, maxX, maxY } = curve.box!;
    for (const other of index.search(minX, minY, maxX, maxY, (found) => found >= own)) {
      const found = meetings(curve, curves[other]);
      for (const { at, first, second } of found) {
        cuts[own].push([first, at]);
        cuts[other].push([second, at]);
      }
    }
  });

  curves.forEach((curve, own) => {
    const { path } = curve;
    const stops = cuts[own].toSorted((a, b) => a[0] - b[0]);
    if (path.isClosed) {
      if (stops.length === 0) stops.push([path.domain[0], path.at(path.domain[0])]);
      stops.push([stops[0][0] + path.period, stops[0][1]]);
    }
    const passed = stops.map(([, at]) => vertices.at(at));
    for (const vertex of passed) vertex.curves.push(curve);
    for (let k = 1; k < stops.length; k++) {
      connect(curve, [stops[k - 1][0], stops[k][0]], [passed[k - 1], passed[k]], tolerance);
    }
  });
  return vertices.all;
}

function connect(
  { ref, path }: Strand,
  [from, to]: Vector,
  [start, end]: Vertex[],
  tolerance: number,
): void {
  if (from === to) return;
  const middle = path.at((from + to) / 2);
  if (start === end && distance(middle, start.at) <= 2 * tolerance) return;
  const isRepeat = (edge: Edge): boolean =>
    edge.twin.start === end &&
    distance(middle, edge.path.at((edge.from + edge.to) / 2)) <= tolerance;
  if (start.edges.some(isRepeat)) return;

  const edge = { ref, path, from, to, start } as Edge;
  edge.twin = { ref, path, from: to, to: from, start: end, twin: edge };
  start.edges.push(edge);
  end.edges.push(edge.twin);
}
