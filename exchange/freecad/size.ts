import type { Value } from '../../document/index.js';
import type { FreeCadObject } from './model.js';
import { numberOf } from './properties.js';

/** Gives the expression that drives a property, in our syntax. */
export type ExpressionOf = (owner: FreeCadObject, path: string) => string | undefined;

/**
 * A number of a feature that remembers the properties it came from. Parts are built from the
 * numbers, and the expressions take their place once those have been translated.
 */
export class Size {
  private constructor(
    readonly value: number,
    readonly spell: (expressionOf: ExpressionOf) => string | undefined,
  ) {}

  static of(owner: FreeCadObject, path: string, value = numberOf(owner, path)): Size {
    return new Size(value, (expressionOf) => expressionOf(owner, path));
  }

  /** @param formula Is given its operands ready to be multiplied. */
  static from(operands: Size[], value: number, formula: (...terms: string[]) => string): Size {
    return new Size(value, (expressionOf) => {
      const texts = operands.map((operand) => operand.spell(expressionOf));
      if (texts.every((text) => text === undefined)) return undefined;
      const terms = texts.map((text, k) => text ?? String(operands[k].value));
      return formula(...terms.map((term) => (/^[\w.]+$/.test(term) ? term : `(${term})`)));
    });
  }

  times(factor: number): Size {
    if (factor === 1) return this;
    const formula = (term: string): string => (factor === -1 ? `-${term}` : `${factor} * ${term}`);
    return Size.from([this], factor * this.value, formula);
  }

  plus(other: Size | number): Size {
    if (other instanceof Size)
      return Size.from([this, other], this.value + other.value, (a, b) => `${a} + ${b}`);
    if (other === 0) return this;
    const tail = `${other < 0 ? '-' : '+'} ${Math.abs(other)}`;
    return Size.from([this], this.value + other, (term) => `${term} ${tail}`);
  }
}

/** A deep copy with each size as its expression, or else as its number. */
export function spelled<Result>(
  draft: unknown,
  expressionOf: ExpressionOf = () => undefined,
): Result {
  const spell = (size: Size): Value => size.spell(expressionOf) ?? size.value;
  const text = JSON.stringify(draft, (_, value: unknown) =>
    value instanceof Size ? spell(value) : value,
  );
  return JSON.parse(text) as Result;
}
