/** The expressions of a document, and what uses what. */
import { dimensionKind, valueFields } from '../../document/dimensions.js';
import type { Kind } from '../../document/expressions/quantity.js';
import { canonicalName } from '../../document/expressions/syntax.js';
import type { DocumentConstraint, DocumentSketch } from '../../document/index.js';
import type { TangencyDocument, Value } from '../../document/index.js';
import { mapSizes } from '../../document/model.js';
import { constraintPlace, parameterPlace } from '../../document/places.js';
import { list } from '../../document/wording.js';
import { mentionsIn } from './mentions.js';

/** An expression where it stands: in a parameter, a constraint, a feature or a sketch's offset. */
export interface Formula {
  text: string;
  /** What it belongs to, for a message. */
  owner: string;
  /** As a refusal names it. */
  place: string;
  parameter?: string;
  /** What it has to come to, unless it is a parameter's. */
  kind?: Kind;
  sketch?: DocumentSketch;
  constraint?: DocumentConstraint;
}

export function nameOf({ id, label }: { id: string; label?: string }): string {
  return label || id;
}

/** A copy with what `rewrite` makes of each expression. */
export function mapFormulas(
  document: TangencyDocument,
  rewrite: (formula: Formula) => Value,
): TangencyDocument {
  const parameters = Object.entries(document.parameters ?? {}).map(([name, text]) => {
    if (typeof text !== 'string') return [name, text];
    return [name, rewrite({ text, owner: name, place: parameterPlace(name), parameter: name })];
  });
  const sketches = document.sketches?.map((sketch, _, all) => {
    const suffix = all.length > 1 ? ` of ${nameOf(sketch)}` : '';
    const constraints = sketch.constraints.map((constraint) => {
      let rewritten = constraint;
      for (const field of valueFields) {
        const text = constraint[field];
        if (typeof text !== 'string') continue;
        const owner = nameOf(constraint) + suffix;
        const place = constraintPlace(sketch.id, constraint.id, field);
        const value = rewrite({
          text,
          owner,
          place,
          kind: dimensionKind(constraint),
          sketch,
          constraint,
        });
        if (value !== text) rewritten = { ...rewritten, [field]: value };
      }
      return rewritten;
    });
    return { ...sketch, constraints };
  });
  const rewritten = {
    ...document,
    ...(document.parameters && { parameters: Object.fromEntries(parameters) }),
    sketches,
  };
  return mapSizes(rewritten, (text, kind, place, owner) =>
    typeof text === 'string' ? rewrite({ text, owner: nameOf(owner), place, kind }) : text,
  );
}

export function formulasIn(document: TangencyDocument): Formula[] {
  const formulas: Formula[] = [];
  mapFormulas(document, (formula) => {
    formulas.push(formula);
    return formula.text;
  });
  return formulas;
}

/** The expressions that mention each name, whatever that name stands for. */
export class Usage {
  private readonly users = new Map<string, Set<Formula>>();

  constructor(document: TangencyDocument) {
    for (const formula of formulasIn(document)) {
      for (const { name } of mentionsIn(formula.text)) {
        const key = canonicalName(name);
        this.users.set(key, (this.users.get(key) ?? new Set<Formula>()).add(formula));
      }
    }
  }

  of(name: string): Formula[] {
    return [...(this.users.get(canonicalName(name)) ?? [])];
  }
}

/** `Width, Height and 3 more`. */
export function listOwners(formulas: readonly Formula[]): string {
  return list([...new Set(formulas.map(({ owner }) => owner))], 'and', 4);
}
