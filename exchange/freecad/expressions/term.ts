/** How tightly the outermost operator of a term binds. */
export const rank = { sum: 1, product: 2, signed: 3, quantity: 4, power: 5, atom: 6 } as const;

/** A piece of a translated expression. */
export interface Term {
  text: string;
  rank: number;
}

export function atom(text: string): Term {
  return { text, rank: rank.atom };
}

/** The term's text, in brackets unless it binds at least as tightly as `least`. */
export function operand(term: Term, least: number): string {
  return term.rank >= least ? term.text : `(${term.text})`;
}

export function call(name: string, terms: Term[]): Term {
  return atom(`${name}(${terms.map((term) => term.text).join(', ')})`);
}

export function negate(term: Term): Term {
  return { text: `-${operand(term, rank.quantity)}`, rank: rank.signed };
}

export function combine(left: Term, operator: string, right: Term): Term {
  switch (operator) {
    case '%':
      return call('mod', [left, right]);
    case '^':
      return {
        text: `${operand(left, rank.atom)} ^ ${operand(right, rank.atom)}`,
        rank: rank.power,
      };
    case '*':
      return {
        text: `${operand(left, rank.product)} * ${operand(right, rank.signed)}`,
        rank: rank.product,
      };
    // Brackets keep `1 / 2 mm` from being read as half a millimetre.
    case '/':
      return {
        text: `${operand(left, rank.product)} / ${operand(right, rank.power)}`,
        rank: rank.product,
      };
    default:
      return { text: `${left.text} ${operator} ${operand(right, rank.product)}`, rank: rank.sum };
  }
}
