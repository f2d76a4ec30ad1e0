/** Measures as rows of text, in the display unit. */
import type { DisplayUnit } from '../../document/index.js';
import type { ElementMeasures, Measures, PairMeasures } from '../../kernel/measures.js';
import { minus } from '../../kernel/space.js';
import { formatNumber, formatQuantity, sizeOfUnit } from '../editor/values.js';

export type Row = [name: string, text: string];

const digits = (value: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits: 7 });

export class Readout {
  constructor(private readonly unit: DisplayUnit) {}

  /** @param density In kg/m³. */
  part({ volume, area, centroid, inertia, box }: Measures, density?: number): Row[] {
    const size = minus(box[1], box[0]).map((side) => formatNumber(side, 'length', this.unit));
    const moments = inertia.map((row, axis): Row => {
      const text = density
        ? this.power(1e-9 * density * row[axis], 2, 'kg·')
        : this.power(row[axis], 5);
      return [`Inertia about ${'XYZ'[axis]}`, text];
    });
    const mass = 1e-9 * volume * (density ?? 0);
    return [
      ['Volume', this.power(volume, 3)],
      ['Area', this.power(area, 2)],
      [
        'Mass',
        density ? (mass < 1 ? `${digits(1000 * mass)} g` : `${digits(mass)} kg`) : 'No material',
      ],
      ['Size', `${size.join(' × ')} ${this.unit}`],
      ['Centroid', this.place(centroid)],
      ...moments,
    ];
  }

  /** Of one pick; the totals of several; and what lies between two. */
  picks(each: ElementMeasures[], between: PairMeasures = {}): Row[] {
    const total = (key: 'area' | 'length'): number =>
      each.reduce((sum, own) => sum + (own[key] ?? 0), 0);
    const { radius, position } = each.length === 1 ? each[0] : ({} as ElementMeasures);
    const { distance, centerDistance, angle, points } = between;
    const rows: [string, string | false | 0 | undefined][] = [
      ['Distance', distance !== undefined && this.length(distance)],
      [
        'Along X, Y, Z',
        distance && points && this.place(minus(points[1], points[0]).map(Math.abs)),
      ],
      ['Between centres', centerDistance !== undefined && this.length(centerDistance)],
      ['Angle', angle !== undefined && formatQuantity(angle, 'angle', this.unit)],
      ['Diameter', radius && this.length(2 * radius)],
      ['Radius', radius && this.length(radius)],
      [radius ? 'Centre' : 'Position', position && this.place(position)],
      [
        each.length > 1 ? 'Total length' : 'Length',
        total('length') && this.length(total('length')),
      ],
      [each.length > 1 ? 'Total area' : 'Area', total('area') && this.power(total('area'), 2)],
    ];
    return rows.filter((row): row is Row => Boolean(row[1]));
  }

  private length(value: number): string {
    return formatQuantity(value, 'length', this.unit);
  }

  private place(point: number[]): string {
    return `${point.map((value) => formatNumber(value, 'length', this.unit)).join(', ')} ${this.unit}`;
  }

  private power(value: number, exponent: 2 | 3 | 5, prefix = ''): string {
    const mark = { 2: '²', 3: '³', 5: '⁵' }[exponent];
    return `${digits(value / sizeOfUnit('length', this.unit) ** exponent)} ${prefix}${this.unit}${mark}`;
  }
}
