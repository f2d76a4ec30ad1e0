import type { FeatureReport, PartResult } from '../kernel/history/types.js';
import { type BuildResult, Kernel } from '../kernel/kernel.js';
import { massProperties } from '../kernel/measures.js';
import type { Solid } from '../kernel/occt/solid.js';
import { InputError, quote } from './errors.js';
import { Evaluation } from './evaluation.js';
import { isSupported } from './load-sketch.js';
import { hasProjections, modelOf } from './model.js';
import { featurePlace } from './places.js';
import { type Solved, solveEvaluated } from './solve.js';
import type {
  DocumentPart,
  SolvedDocument,
  SolveOptions,
  TangencyDocument,
  Vector3,
} from './types.js';
import { didYouMean, nearMatches } from './wording.js';

export interface PartReport {
  /** `built` only if every feature was computed from its definition. */
  status: PartResult['status'];
  /** Of what the features that did not fail have made. */
  volume: number;
  area: number;
  centroid: Vector3;
  /** In kilograms, if it has a material. */
  mass?: number;
  features: FeatureReport[];
}

export interface BuiltDocument extends SolvedDocument {
  parts: Record<string, PartReport>;
  /** By part, then by body. They last until the kernel's next build. */
  solids: Record<string, Record<string, Solid>>;
}

export interface BuildDocumentOptions extends SolveOptions {
  /** One that has built this document before computes only what has changed. */
  kernel?: Kernel;
}

/** Keeps the solids of a document that was built without a kernel of the caller's. */
const kernels = new WeakMap<object, Kernel>();

/**
 * Sets values, evaluates the expressions and solves each sketch. The kernel is loaded only if a
 * sketch has projections. `document` is not changed.
 * @throws InputError for bad input. A sketch that does not solve is no error: see its report.
 */
export async function solveDocument(
  document: TangencyDocument,
  options: SolveOptions = {},
): Promise<SolvedDocument> {
  const evaluation = await Evaluation.of(document, options.set);
  if (!document.sketches?.some(hasProjections)) return solveEvaluated(document, evaluation);
  return (await runKernel(document, evaluation)).solved;
}

/**
 * Solves the sketches and builds the parts. `document` is not changed.
 * @throws InputError for bad input. A feature that fails is no error: see its report.
 */
export async function buildDocument(
  document: TangencyDocument,
  options: BuildDocumentOptions = {},
): Promise<BuiltDocument> {
  const { set, kernel = new Kernel() } = options;
  checkSketchIds(document);
  const evaluation = await Evaluation.of(document, set);
  const { result, solved } = await runKernel(document, evaluation, kernel);
  const parts = (document.parts ?? []).map((part) => ({ part, built: result.parts.get(part.id)! }));
  for (const { built } of parts)
    for (const solid of built.state.bodies.values()) kernels.set(solid, kernel);
  const warnings = parts.flatMap(({ part, built }) =>
    built.features.flatMap(({ id, warnings: own }) =>
      own.map((text) => `${part.id}, ${id}: ${text}`),
    ),
  );
  return {
    ...solved,
    warnings: [...solved.warnings, ...warnings],
    parts: Object.fromEntries(parts.map(({ part, built }) => [part.id, reportOf(part, built)])),
    solids: Object.fromEntries(
      parts.map(({ part, built }) => [part.id, Object.fromEntries(built.state.bodies)]),
    ),
  };
}

/** A sketch with projections is solved by the kernel, once it has brought those up to date. */
async function runKernel(
  document: TangencyDocument,
  evaluation: Evaluation,
  kernel = new Kernel(),
): Promise<{ result: BuildResult; solved: SolvedDocument }> {
  const model = modelOf(evaluation);
  const drawn = evaluation.document.sketches ?? [];
  const sketches = model.sketches.map((input, index) => {
    if (!isSupported(drawn[index])) return input;
    const { solver, report } = evaluation.solution(input.id);
    const { geometry, variables, constraints } = solver.toJSON();
    return report.status === 'solved' ? { ...input, geometry, variables, constraints } : input;
  });
  const result = await kernel.build({ ...model, sketches });

  const followers = new Map<string, Solved>();
  const warnings: string[] = [];
  for (const { id } of drawn.filter((sketch) => hasProjections(sketch) && isSupported(sketch))) {
    const { json, report, error } = result.sketches.get(id)!;
    if (json && report) followers.set(id, { json, report });
    else warnings.push(`Sketch ${quote(id)} keeps its projections as they were. ${error}`);
  }
  const solved = solveEvaluated(document, evaluation, followers);
  return { result, solved: { ...solved, warnings: [...solved.warnings, ...warnings] } };
}

function reportOf({ material }: DocumentPart, { status, features, state }: PartResult): PartReport {
  const { volume, area, centroid } = massProperties([...state.bodies.values()]);
  return {
    status,
    volume,
    area,
    centroid,
    ...(material && { mass: 1e-9 * volume * material.density }),
    features,
  };
}

function checkSketchIds({ sketches = [], parts = [] }: TangencyDocument): void {
  const known = sketches.map(({ id }) => id);
  for (const part of parts) {
    for (const { id, sketch, suppressed } of part.features) {
      if (typeof sketch !== 'string' || suppressed || known.includes(sketch)) continue;
      const reason = `There is no sketch ${quote(sketch)}.${didYouMean(nearMatches(sketch, known))}`;
      throw new InputError(reason, `${featurePlace(part.id, id)}, field "sketch"`);
    }
  }
}
