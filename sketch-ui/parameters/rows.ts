import type { Evaluation } from '../../document/evaluation.js';
import type { Kind } from '../../document/expressions/quantity.js';
import { isPlainNumber, isPlainReference } from '../../document/expressions/syntax.js';
import { canonicalName, numberPattern } from '../../document/expressions/syntax.js';
import { units } from '../../document/expressions/units.js';
import type { DisplayUnit, Value } from '../../document/index.js';
import { formatNumber, formatQuantity } from '../editor/values.js';
import { type Formula, Usage } from './formulas.js';
import { formatCompound, kindOf } from './quantities.js';

/** A parameter as it is shown. */
export interface ParameterRow {
  name: string;
  /** In millimetres or degrees. */
  number: number;
  /** That of its unit; with none, that of the dimensions which it is the value of. */
  kind: Kind;
  hasUnit: boolean;
  /** What its field holds: its expression, or else its amount of the shown unit. */
  text: string;
  /** What it comes to, if it is more than an amount. */
  result?: string;
  users: Formula[];
}

const amountWithUnit = new RegExp(String.raw`^\s*[+-]?${numberPattern}\s*(\S+)\s*$`, 'u');

function isAmount(value: Value): boolean {
  const text = String(value);
  return isPlainNumber(text) || units.has(amountWithUnit.exec(text)?.[1] ?? '');
}

/** What a bare number is taken for, by the dimensions and sizes that have it as their whole value. */
function kindInUse(name: string, usage: Usage): Kind {
  const kinds = new Set<Kind | undefined>();
  const aliases = new Set([name]);
  for (const alias of aliases) {
    for (const { text, parameter, kind } of usage.of(alias)) {
      if (!isPlainReference(text)) continue;
      if (parameter === undefined) kinds.add(kind);
      else aliases.add(parameter);
    }
  }
  const [kind = 'number'] = kinds;
  return kinds.size === 1 ? kind : 'number';
}

export function parameterRows(evaluation: Evaluation, unit: DisplayUnit): ParameterRow[] {
  const usage = new Usage(evaluation.document);
  return Object.entries(evaluation.document.parameters ?? {}).map(([name, value]) => {
    const quantity = evaluation.evaluate(name);
    const number = quantity.value;
    const own = kindOf(quantity);
    const hasUnit = own !== 'number';
    const kind = hasUnit ? (own ?? 'number') : kindInUse(name, usage);
    const row = { name, number, kind, hasUnit, users: usage.of(name) };
    if (isAmount(value)) return { ...row, text: formatNumber(number, kind, unit) };
    const result = own ? formatQuantity(number, kind, unit) : formatCompound(quantity, unit);
    return { ...row, text: String(value), result };
  });
}

/** The rows whose name or expression holds `filter`, in any case. */
export function matching(rows: readonly ParameterRow[], filter: string): ParameterRow[] {
  const folded = (text: string): string => canonicalName(text).toLowerCase();
  const wanted = folded(filter.trim());
  return rows.filter(({ name, text }) => folded(`${name} ${text}`).includes(wanted));
}
