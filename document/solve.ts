import type { Report, SketchJSON } from '../solver2d/index.js';
import { valueFields } from './dimensions.js';
import { quote } from './errors.js';
import { Evaluation } from './evaluation.js';
import { describeConflicts, describeRedundancies } from './explain.js';
import { inSketch, isSupported, loadSketch } from './load-sketch.js';
import type {
  DocumentConstraint,
  DocumentSketch,
  Overrides,
  SketchReport,
  SolvedDocument,
  TangencyDocument,
} from './types.js';
import { list, unsupportedWarning } from './wording.js';

/**
 * Each sketch as drawn, with its values as numbers: ready for `Sketch.fromJSON`.
 * @throws InputError
 */
export async function evaluateDocument(
  document: TangencyDocument,
  overrides?: Overrides,
): Promise<SketchJSON[]> {
  const evaluation = await Evaluation.of(document, overrides);
  return (document.sketches ?? []).map(({ id }) => evaluation.numbers(id));
}

/** Refuses what `solveDocument` would refuse, without solving every sketch. */
export async function checkDocument(document: TangencyDocument): Promise<void> {
  const evaluation = await Evaluation.of(document);
  for (const { id } of document.sketches?.filter(isSupported) ?? []) {
    inSketch(id, () => loadSketch(evaluation.numbers(id)));
  }
}

export interface Solved {
  json: SketchJSON;
  report: Report;
}

/** @param known The sketches that have been solved elsewhere. */
export function solveEvaluated(
  document: TangencyDocument,
  evaluation: Evaluation,
  known = new Map<string, Solved>(),
): SolvedDocument {
  const reports = new Map<string, SketchReport>();
  const explanations = new Map<string, string[]>();
  const warnings: string[] = [];

  const sketches = evaluation.document.sketches?.map((sketch, index) => {
    const { id } = sketch;
    const report = isSupported(sketch)
      ? (known.get(id) ?? evaluation.solution(id)).report
      : unsupportedReport();
    reports.set(id, report);
    explanations.set(id, explain(evaluation.numbers(id), report));
    if (report.status === 'solved')
      return withSolution(sketch, known.get(id)?.json ?? evaluation.solution(id).solver.toJSON());

    const original = document.sketches?.[index] ?? sketch;
    for (const reason of sketch.unsupported ?? []) warnings.push(unsupportedWarning(id, reason));
    if (original !== sketch) {
      warnings.push(`Sketch ${quote(id)} is left as it was, without the values that were set.`);
    }
    return original;
  });

  return {
    document: sketches ? { ...evaluation.document, sketches } : evaluation.document,
    sketches: Object.fromEntries(reports),
    explanations: Object.fromEntries(explanations),
    warnings: [...warnings, ...evaluation.warnings, ...keptWarnings(document)],
  };
}

/**
 * Takes the geometry and the constraints from the solver's `toJSON`, and puts the expressions of
 * `sketch` back in place of their numbers.
 */
export function withSolution(sketch: DocumentSketch, solved: SketchJSON): DocumentSketch {
  const written = new Map(sketch.constraints.map((constraint) => [constraint.id, constraint]));
  const constraints = solved.constraints.map((constraint) => {
    const merged: DocumentConstraint = { ...constraint };
    for (const field of valueFields) {
      const value = written.get(constraint.id)?.[field];
      if (typeof value === 'string') merged[field] = value;
    }
    return merged;
  });
  const { geometry, variables } = solved;
  return { ...sketch, geometry, ...(variables && { variables }), constraints };
}

function unsupportedReport(): SketchReport {
  return { status: 'unsupported', dof: 0, free: [], redundant: [], conflicts: [], measured: {} };
}

function explain(sketch: SketchJSON, report: SketchReport): string[] {
  return [
    ...describeConflicts(sketch, report.conflicts),
    ...describeRedundancies(sketch, report.redundant),
  ];
}

function keptWarnings({ assemblies = [] }: TangencyDocument): string[] {
  const names = list(
    assemblies.map(({ id }) => quote(id)),
    'and',
    10,
  );
  return names ? [`Assemblies are kept, but this version does not solve them: ${names}.`] : [];
}
