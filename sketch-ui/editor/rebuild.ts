/** Brings a document up to date after a change. */
import { Evaluation } from '../../document/evaluation.js';
import { type DocumentSketch, type TangencyDocument, withSolution } from '../../document/index.js';
import { changedValues, inSketch, isSupported, loadSketch } from '../../document/load-sketch.js';
import type { SketchJSON } from '../../solver2d/index.js';
import { ActiveSketch } from './active-sketch.js';

export interface Rebuilt {
  document: TangencyDocument;
  evaluation: Evaluation;
  sketch?: ActiveSketch;
}

export function withSketch(document: TangencyDocument, sketch: DocumentSketch): TangencyDocument {
  const sketches = document.sketches?.map((each) => (each.id === sketch.id ? sketch : each));
  return { ...document, sketches };
}

/**
 * Solves the sketch to show, and each other one whose values differ from `before`.
 * @param hasMoved A gesture has already taken the shown sketch to its new values.
 * @throws InputError
 */
export function rebuild(
  document: TangencyDocument,
  sketchId?: string,
  before?: Evaluation,
  hasMoved = false,
): Rebuilt {
  const evaluation = Evaluation.now(document);
  const shown = sketchToShow(document.sketches ?? [], sketchId);
  const oldNumbers = (id: string): SketchJSON | undefined =>
    before?.document.sketches?.some((each) => each.id === id) ? before.numbers(id) : undefined;

  let sketch: ActiveSketch | undefined;
  const solved = (drawn: DocumentSketch): DocumentSketch => {
    const [numbers, old] = [evaluation.numbers(drawn.id), oldNumbers(drawn.id)];
    if (drawn === shown)
      return (sketch = new ActiveSketch(drawn, numbers, hasMoved ? undefined : old)).source;
    if (!isSupported(drawn) || changedValues(numbers, old).size === 0) return drawn;
    const solver = loadSketch(numbers, old);
    return solver.solve().status === 'solved' ? withSolution(drawn, solver.toJSON()) : drawn;
  };
  const sketches = document.sketches?.map((drawn) => inSketch(drawn.id, () => solved(drawn)));
  return { document: { ...document, sketches }, evaluation, sketch };
}

/** The one asked for, or else the first that can be worked on. */
function sketchToShow(sketches: DocumentSketch[], id?: string): DocumentSketch | undefined {
  return (
    sketches.find((sketch) => sketch.id === id) ??
    sketches.find((sketch) => sketch.geometry.length > 0 && isSupported(sketch)) ??
    sketches.at(0)
  );
}
