import { dimensionKind } from '../document/dimensions.js';
import type { DocumentSketch, SketchReport, SolvedDocument } from '../document/index.js';
import { count, list, showNumber } from '../document/wording.js';

type Status = SketchReport['status'];

const mostListed = 10;
const unitSuffixes = { length: ' mm', angle: '°', number: '' };

/** A few lines for each sketch, or for each with one of the `statuses`. */
export function summarize(solved: SolvedDocument, statuses?: readonly Status[]): string[] {
  const sketches = solved.document.sketches ?? [];
  if (sketches.length === 0 && !statuses) return ['There are no sketches to solve.'];
  return sketches.flatMap((sketch) => {
    const report = solved.sketches[sketch.id];
    if (statuses && !statuses.includes(report.status)) return [];
    const details = [...shorten(solved.explanations[sketch.id]), ...describeSolved(sketch, report)];
    return [`${title(sketch)}: ${verdict(report)}`, ...details.map((line) => `  ${line}`)];
  });
}

export function title({ id, label }: { id: string; label?: string }): string {
  return label && label !== id ? `${id} (${label})` : id;
}

function verdict({ status, dof }: SketchReport): string {
  switch (status) {
    case 'solved':
      return `solved, ${dof === 0 ? 'fully defined' : `${count(dof, 'degree')} of freedom`}`;
    case 'conflict':
      return 'conflict, nothing moved';
    case 'failed':
      return 'failed, no solution was found. Try a smaller change, or draw it nearer its dimensions.';
    case 'unsupported':
      return 'unsupported, kept as it is';
  }
}

function describeSolved(
  sketch: DocumentSketch,
  { status, free, measured }: SketchReport,
): string[] {
  if (status !== 'solved') return [];
  const measurements = sketch.constraints
    .filter(({ id }) => Object.hasOwn(measured, id))
    .map((constraint) => {
      const unit = unitSuffixes[dimensionKind(constraint) ?? 'number'];
      return `${title(constraint)} measures ${showNumber(measured[constraint.id])}${unit}`;
    });
  const movable = free.length > 0 ? [`Can move: ${list(free, 'and', mostListed)}`] : [];
  return [...movable, ...shorten(measurements)];
}

export function shorten(lines: readonly string[]): readonly string[] {
  if (lines.length <= mostListed + 1) return lines;
  return [...lines.slice(0, mostListed), `… and ${lines.length - mostListed} more: see --json.`];
}
