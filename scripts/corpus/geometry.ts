import type { DocumentSketch, SolvedDocument, TangencyDocument } from '../../document/index.js';
import { Sketch, type Vector } from '../../solver2d/index.js';
import type { SketchAnswer } from './answers.js';

/** Millimetres. */
const tolerance = 1e-6;

export function sketchOf(document: TangencyDocument, id: string): DocumentSketch {
  const sketch = document.sketches?.find((each) => each.id === id);
  if (!sketch) throw new Error(`There is no sketch ${id}.`);
  return sketch;
}

export function whyUnsolved(result: SolvedDocument, id: string): string | undefined {
  const { unsupported = [] } = sketchOf(result.document, id);
  const { status, conflicts } = result.sketches[id];
  if (status === 'solved') return undefined;
  const causes = [...unsupported, ...conflicts.map((group) => `[${group.join(', ')}]`)];
  return [status, ...causes].join(' ');
}

/** Nothing if the sketch has solved where it was drawn, and is as fully defined as expected. */
export function whyDisagrees(
  drawn: TangencyDocument,
  result: SolvedDocument,
  id: string,
  { fullyDefined }: SketchAnswer,
): string | undefined {
  const unsolved = whyUnsolved(result, id);
  if (unsolved) return unsolved;
  const move = largestMove(sketchOf(drawn, id), sketchOf(result.document, id));
  if (!(move.distance <= tolerance)) return `${move.what} moved ${move.distance.toPrecision(3)} mm`;
  const { dof, free } = result.sketches[id];
  if (fullyDefined === true && dof > 0)
    return `${dof} freedoms are left (${free.join(', ')}), but it should be fully defined`;
  if (fullyDefined === false && dof === 0)
    return 'it is fully defined, but should have freedoms left';
  return undefined;
}

export function distance(first: Vector, second: Vector): number {
  return Math.hypot(first[0] - second[0], first[1] - second[1]);
}

/** Every point that defines an item, by reference, and a point on the rim of each whole curve. */
function landmarks({ geometry }: DocumentSketch): Map<string, Vector> {
  const sketch = Sketch.fromJSON({ geometry, constraints: [] });
  const points = new Map<string, Vector>();
  for (const item of geometry) {
    const references = sketch.points(item.id);
    if ('majorRadius' in item) references.push(`${item.id}.minor1`, `${item.id}.minor2`);
    for (const reference of references) points.set(reference, sketch.position(reference));
    if (item.type === 'circle') {
      const [x, y] = sketch.position(`${item.id}.center`);
      points.set(`the rim of ${item.id}`, [x + item.radius, y]);
    }
  }
  return points;
}

export function endsAndCentres({ geometry }: DocumentSketch): Vector[] {
  const sketch = Sketch.fromJSON({ geometry, constraints: [] });
  return geometry.flatMap((item) => sketch.points(item.id).map((point) => sketch.position(point)));
}

export function largestMove(
  before: DocumentSketch,
  after: DocumentSketch,
): { what: string; distance: number } {
  const arrived = landmarks(after);
  let largest = { what: 'nothing', distance: 0 };
  for (const [what, from] of landmarks(before)) {
    const to = arrived.get(what);
    const moved = to ? distance(from, to) : Infinity;
    if (!(moved <= largest.distance)) largest = { what, distance: moved };
  }
  return largest;
}
