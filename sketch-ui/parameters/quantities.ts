/** Quantities as they are written into expressions, and shown. */
import { type Kind, quantity, type Quantity } from '../../document/expressions/quantity.js';
import type { DisplayUnit, Value } from '../../document/index.js';
import { showNumber } from '../../document/wording.js';
import { formatNumber, sizeOfUnit } from '../editor/values.js';

const kinds: Kind[] = ['number', 'length', 'angle'];

/** None for an area, say. */
export function kindOf({ length, angle }: Quantity): Kind | undefined {
  return kinds.find((kind) => {
    const unit = quantity(1, kind);
    return Math.hypot(length - unit.length, angle - unit.angle) < 1e-9;
  });
}

/** An amount of the shown unit, as an expression that says so. */
export function withUnit(amount: number, kind: Kind, unit: DisplayUnit): Value {
  if (kind === 'number') return amount;
  return `${amount} ${kind === 'length' ? unit : 'deg'}`;
}

export function unitSymbol(kind: Kind, unit: DisplayUnit): string {
  return { length: unit, angle: '°', number: '' }[kind];
}

/** For one that has no kind: `12 in²`, `4 mm^-1 deg`. */
export function formatCompound({ value, length, angle }: Quantity, unit: DisplayUnit): string {
  const raised = (name: string, power: number): string[] => {
    if (power === 0) return [];
    return [name + (['', '²', '³'][power - 1] ?? `^${showNumber(power)}`)];
  };
  const amount = formatNumber(value / sizeOfUnit('length', unit) ** length, 'number', unit);
  return [amount, ...raised(unit, length), ...raised('deg', angle)].join(' ');
}
