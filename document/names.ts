import { dimensionKind } from './dimensions.js';
import { InputError, quote } from './errors.js';
import { canonicalName } from './expressions/syntax.js';
import type { DocumentConstraint, DocumentSketch, TangencyDocument } from './types.js';
import { didYouMean, list, nearMatches } from './wording.js';

export interface Dimension {
  sketch: DocumentSketch;
  constraint: DocumentConstraint;
}

interface Named {
  id: string;
  label?: string;
}

function namesOf({ id, label }: Named): string[] {
  return (label ? [id, label] : [id]).map(canonicalName);
}

function dimensionsOf(sketch: DocumentSketch): DocumentConstraint[] {
  return sketch.constraints.filter(dimensionKind);
}

/** Finds entries by id, or else by label. Unlike ids, labels may repeat. */
class Directory<Entry extends Named> {
  private readonly entries = new Map<string, Entry[]>();

  constructor(entries: readonly Entry[]) {
    for (const entry of entries) {
      if (!entry.label) continue;
      const namesakes = this.find(entry.label);
      namesakes.push(entry);
      this.entries.set(canonicalName(entry.label), namesakes);
    }
    for (const entry of entries) this.entries.set(canonicalName(entry.id), [entry]);
  }

  find(name: string): Entry[] {
    return this.entries.get(canonicalName(name)) ?? [];
  }
}

/** The names in a document, for expressions and for overrides. */
export class Names {
  private readonly parameters: Map<string, string>;
  private readonly sketches: Directory<DocumentSketch>;
  private readonly dimensions = new Map<DocumentSketch, Directory<DocumentConstraint>>();

  constructor(private readonly document: TangencyDocument) {
    const parameters = Object.keys(document.parameters ?? {});
    this.parameters = new Map(parameters.map((name) => [canonicalName(name), name]));
    this.sketches = new Directory(document.sketches ?? []);
  }

  /** The name of a parameter, as the document spells it. */
  findParameter(name: string): string | undefined {
    return this.parameters.get(canonicalName(name));
  }

  /** Finds `Sketch.Dimension`, or a dimension of `home` by its name alone. */
  findDimension(name: string, home?: DocumentSketch): Dimension | undefined {
    let found = home ? this.findIn(home, name) : [];
    // Ids and labels may hold dots themselves.
    for (const { index } of name.matchAll(/\./g)) {
      if (found.length > 0) break;
      found = this.sketches
        .find(name.slice(0, index))
        .flatMap((sketch) => this.findIn(sketch, name.slice(index + 1)));
    }
    if (found.length > 1) {
      const ids = found.map(({ sketch, constraint }) => quote(`${sketch.id}.${constraint.id}`));
      throw new InputError(
        `Several dimensions are called ${quote(name)}. Use ${list(ids, 'or', 6)}.`,
      );
    }
    return found.at(0);
  }

  /** Says why a name was not found, and what it may have been meant to be. */
  explainUnknown(written: string, home?: DocumentSketch, builtIn: readonly string[] = []): string {
    const name = canonicalName(written);
    const candidates = [...this.parameters.keys(), ...builtIn];
    const lackingSketch: string[] = [];
    for (const sketch of this.document.sketches ?? []) {
      const prefixes = namesOf(sketch).map((prefix) => `${prefix}.`);
      if (sketch === home) prefixes.push('');
      for (const constraint of sketch.constraints) {
        const spellings = prefixes.flatMap((prefix) =>
          namesOf(constraint).map((own) => prefix + own),
        );
        if (dimensionKind(constraint)) {
          candidates.push(...spellings);
          if (namesOf(constraint).includes(name)) lackingSketch.push(`${sketch.id}.${name}`);
        } else if (spellings.includes(name)) {
          return `${quote(name)} is not a dimension: a constraint of type ${constraint.type} has no value.`;
        }
      }
    }
    const matches = lackingSketch.length > 0 ? lackingSketch : nearMatches(name, candidates);
    const what = builtIn.length > 0 ? 'parameter, dimension or unit' : 'parameter or dimension';
    return `There is no ${what} called ${quote(name)}.${didYouMean(matches)}`;
  }

  private findIn(sketch: DocumentSketch, name: string): Dimension[] {
    const directory = this.dimensions.get(sketch) ?? new Directory(dimensionsOf(sketch));
    this.dimensions.set(sketch, directory);
    return directory.find(name).map((constraint) => ({ sketch, constraint }));
  }
}
