import { quote } from '../../../document/errors.js';
import { limits } from '../../../document/limits.js';
import { Unsupported } from '../unsupported.js';
import { applyFunction, isFunction } from './functions.js';
import { readPath, type Path } from './path.js';
import { atom, combine, negate, type Term } from './term.js';
import { Tokens } from './tokens.js';
import { isUnit, quantity } from './units.js';

/** Gives our names for what an expression refers to, or throws `Unsupported`. */
export interface Scope {
  nameOf(path: Path): string;
  /** The numeric cells in a range such as `B2:B9`. */
  namesBetween(from: string, to: string): string[];
}

/** Rewrites a FreeCAD expression in our syntax, or throws `Unsupported`. */
export function translateExpression(expression: string, scope: Scope): string {
  return new Translator(new Tokens(expression), scope).whole().text;
}

/** Recursive descent over FreeCAD's grammar, one method a level of precedence. */
class Translator {
  private depth = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly scope: Scope,
  ) {}

  whole(): Term {
    const term = this.sum();
    if (this.tokens.peek().kind !== 'end') throw this.tokens.unexpected();
    return term;
  }

  private sum(): Term {
    return this.chain(['+', '-', '−'], () => this.product());
  }

  private product(): Term {
    return this.chain(['*', '/', '%'], () => this.power());
  }

  /** Unlike ours, FreeCAD's powers group from the left, and a sign binds more tightly. */
  private power(): Term {
    return this.chain(['^'], () => this.signed());
  }

  private chain(operators: string[], readOperand: () => Term): Term {
    let term = readOperand();
    for (let operator; (operator = this.tokens.accept(...operators));) {
      term = combine(term, operator.replace('−', '-'), readOperand());
      // Rewriting a function can repeat its argument, and so double the length at each level.
      checkLength(term);
    }
    return term;
  }

  private signed(): Term {
    if (++this.depth > limits.nesting) throw new Unsupported('it is nested too deeply');
    const sign = this.tokens.accept('+', '-', '−');
    const term = sign ? this.signed() : this.primary();
    this.depth--;
    return checkLength(sign && sign !== '+' ? negate(term) : term);
  }

  private primary(): Term {
    const { tokens } = this;
    if (tokens.accept('(')) {
      const term = this.sum();
      tokens.expect(')');
      return term;
    }
    const { kind, text } = tokens.peek();
    if (kind === 'number') return this.number();
    if (kind === 'name' && tokens.sees('(', 1)) return this.call();
    if (kind === 'name' && !tokens.sees('.', 1) && !tokens.sees('#', 1)) {
      if (text === 'pi' || text === 'e') return atom(tokens.next().text);
      if (isUnit(text)) return quantity(1, tokens.next().text);
    }
    return atom(this.scope.nameOf(readPath(tokens)));
  }

  /** `5`, `5 mm`, `5 mm^2` (where the power is the unit's), or `5' 3"`. */
  private number(): Term {
    const { tokens } = this;
    let total: Term | undefined;
    do {
      const amount = Number(tokens.next().text);
      if (tokens.peek().kind !== 'name' && !total) return atom(`${amount}`);
      const unit = tokens.next().text;
      if (!isUnit(unit)) throw new Unsupported(`${quote(unit)} is not a unit of length or angle`);
      const term = tokens.accept('^')
        ? combine(atom(`${amount}`), '*', combine(quantity(1, unit), '^', this.signed()))
        : quantity(amount, unit);
      total = total ? combine(total, '+', term) : term;
    } while (tokens.peek().kind === 'number');
    return total;
  }

  private call(): Term {
    const { tokens } = this;
    const name = tokens.next().text;
    if (!isFunction(name)) throw new Unsupported(`the function ${quote(name)} is not known here`);
    tokens.expect('(');
    const terms: Term[] = [];
    do terms.push(...this.argument());
    while (tokens.accept(';', ','));
    tokens.expect(')');
    return applyFunction(name, terms);
  }

  private argument(): Term[] {
    const { tokens } = this;
    if (!tokens.sees(':', 1)) return [this.sum()];
    const [from, , to] = [tokens.next(), tokens.next(), tokens.next()];
    const names = this.scope.namesBetween(from.text, to.text);
    checkLength(atom(names.join()));
    return names.map(atom);
  }
}

function checkLength(term: Term): Term {
  if (term.text.length > limits.expressionLength) throw new Unsupported('it grows too long');
  return term;
}
