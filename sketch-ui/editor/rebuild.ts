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
 * Solves the sketch to show, and each other one whose values differ from those in `before`.
 * @param active What was shown until now. Once this has returned, it must not be used again.
 * @throws InputError
 */
export function rebuild(
  document: TangencyDocument,
  sketchId?: string,
  before?: Evaluation,
  active?: ActiveSketch,
): Rebuilt {
  const evaluation = Evaluation.now(document);
  const shown = sketchToShow(document.sketches ?? [], sketchId);
  if (!shown) return { document, evaluation };
  const oldNumbers = (id: string): SketchJSON | undefined =>
    before?.document.sketches?.some((each) => each.id === id) ? before.numbers(id) : undefined;

  const sketches = document.sketches!.map((drawn) => {
    if (drawn === shown || !isSupported(drawn)) return drawn;
    const [numbers, old] = [evaluation.numbers(drawn.id), oldNumbers(drawn.id)];
    if (changedValues(numbers, old).size === 0) return drawn;
    const solver = inSketch(drawn.id, () => loadSketch(numbers, old));
    return solver.solve().status === 'solved' ? withSolution(drawn, solver.toJSON()) : drawn;
  });
  const { id } = shown;
  const previous = active?.source.id === id ? active : undefined;
  // A gesture has already taken what it moved to the new values.
  const precedent = { previous, before: previous?.hasMoved ? undefined : oldNumbers(id) };
  const sketch = inSketch(id, () => new ActiveSketch(shown, evaluation.numbers(id), precedent));
  return { document: withSketch({ ...document, sketches }, sketch.source), evaluation, sketch };
}

/** The one asked for, or else the first that can be worked on. */
function sketchToShow(sketches: DocumentSketch[], id?: string): DocumentSketch | undefined {
  return (
    sketches.find((sketch) => sketch.id === id) ??
    sketches.find((sketch) => sketch.geometry.length > 0 && isSupported(sketch)) ??
    sketches.at(0)
  );
}
