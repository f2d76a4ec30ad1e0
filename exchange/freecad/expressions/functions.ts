import { quote } from '../../../document/errors.js';
import { Unsupported } from '../unsupported.js';
import { atom, call, combine, negate, type Term } from './term.js';

const shared = new Set(
  'sin cos tan asin acos atan atan2 sqrt cbrt abs min max round floor ceil exp log log10 pow hypot mod'.split(
    ' ',
  ),
);

const two = atom('2');

function chain(operator: string, terms: Term[]): Term {
  return terms.reduce((result, term) => combine(result, operator, term));
}

function exponentials(operator: string, term: Term): Term {
  return combine(call('exp', [term]), operator, call('exp', [negate(term)]));
}

/** FreeCAD's other functions, in terms of ours. */
const rewritten = new Map<string, (terms: Term[]) => Term>([
  ['sum', (terms) => chain('+', terms)],
  ['average', (terms) => combine(chain('+', terms), '/', atom(`${terms.length}`))],
  ['count', (terms) => atom(`${terms.length}`)],
  [
    'cath',
    (terms) =>
      call('sqrt', [
        chain(
          '-',
          terms.map((term) => combine(term, '^', two)),
        ),
      ]),
  ],
  ['trunc', ([term]) => combine(call('sign', [term]), '*', call('floor', [call('abs', [term])]))],
  ['sinh', ([term]) => combine(exponentials('-', term), '/', two)],
  ['cosh', ([term]) => combine(exponentials('+', term), '/', two)],
  ['tanh', ([term]) => combine(exponentials('-', term), '/', exponentials('+', term))],
  // These only hide a reference from FreeCAD's check for cycles.
  ['hiddenref', ([term]) => term],
  ['href', ([term]) => term],
]);

export function isFunction(name: string): boolean {
  return shared.has(name) || rewritten.has(name);
}

export function applyFunction(name: string, terms: Term[]): Term {
  if (terms.length === 0) throw new Unsupported(`${quote(name)} is given no numbers`);
  return rewritten.get(name)?.(terms) ?? call(name, terms);
}
