import { quote } from '../../../document/errors.js';
import { Unsupported } from '../unsupported.js';

export interface Token {
  /** A `label` is text in `<< >>`. */
  kind: 'number' | 'name' | 'label' | 'symbol' | 'end';
  text: string;
}

const patterns: [Token['kind'], RegExp][] = [
  ['label', /<<((?:\\.|[^\\])*?)>>/suy],
  ['number', /((?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)/y],
  ['name', /([\p{L}_$][\p{L}\p{M}\p{N}_$@]*|[°′″"'])/uy],
  ['symbol', /(\S)/uy],
];

/** Reads a FreeCAD expression one token at a time. */
export class Tokens {
  private readonly tokens: Token[] = [];
  private position = 0;

  constructor(expression: string) {
    let rest = expression.trimStart();
    while (rest !== '') {
      const [token, length] = firstToken(rest);
      this.tokens.push(token);
      rest = rest.slice(length).trimStart();
    }
  }

  peek(ahead = 0): Token {
    return this.tokens[this.position + ahead] ?? { kind: 'end', text: '' };
  }

  next(): Token {
    const token = this.peek();
    this.position++;
    return token;
  }

  sees(symbol: string, ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'symbol' && text === symbol;
  }

  /** Takes the next token if it is one of `symbols`. */
  accept(...symbols: string[]): string | undefined {
    return symbols.some((symbol) => this.sees(symbol)) ? this.next().text : undefined;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.unexpected();
  }

  unexpected(): Unsupported {
    const { kind, text } = this.peek();
    if (kind === 'end') return new Unsupported('it is incomplete');
    if (/^[?<>=!]$/.test(text)) return new Unsupported('it has a condition');
    return new Unsupported(`${quote(text)} is not understood`);
  }
}

function firstToken(text: string): [Token, number] {
  for (const [kind, pattern] of patterns) {
    pattern.lastIndex = 0;
    const match = pattern.exec(text);
    if (match) return [{ kind, text: match[1].replace(/\\(.)/gsu, '$1') }, match[0].length];
  }
  throw new Unsupported('it cannot be read');
}
