import type { DocumentGeometry } from '../../../document/types.js';
import type { ConstraintJSON, GeometryJSON, SplineJSON, Vector } from '../../../solver2d/json.js';
import { Unsupported } from '../unsupported.js';
import type { ConstraintRecord, Operand } from './records.js';
import { seamOf } from './spline.js';

/** A constraint before it has a name. */
export type Relation = Omit<ConstraintJSON, 'id'>;

/** FreeCAD's axes are segments from the origin to these points. */
const axes = new Map<number, { id: string; end: Vector }>([
  [-1, { id: 'xAxis', end: [1, 0] }],
  [-2, { id: 'yAxis', end: [0, 1] }],
]);

/** A sketch in the making. Turns FreeCAD's operands into references. */
export class Draft {
  readonly geometry: GeometryJSON[] = [];
  /** Constraints that hold what the import itself adds. */
  readonly anchors: ConstraintJSON[] = [];
  private readonly byIndex = new Map<number, GeometryJSON>();
  private readonly addedPoints = new Set<string>();
  private readonly recordsByIndex = new Map<number, ConstraintRecord[]>();

  constructor(records: readonly ConstraintRecord[]) {
    for (const record of records) {
      for (const { index } of record.operands) {
        if (!this.recordsByIndex.has(index)) this.recordsByIndex.set(index, []);
        this.recordsByIndex.get(index)?.push(record);
      }
    }
  }

  /** The constraints on any part of the operand's item. */
  recordsOn({ index }: Operand): readonly ConstraintRecord[] {
    return this.recordsByIndex.get(index) ?? [];
  }

  add(index: number, item: GeometryJSON): void {
    this.geometry.push(item);
    this.byIndex.set(index, item);
  }

  addFixed(index: number, item: DocumentGeometry): void {
    this.add(index, item);
    this.anchors.push({ id: `${item.id}_fixed`, type: 'fixed', on: [item.id] });
  }

  has({ index }: Operand): boolean {
    return axes.has(index) || this.byIndex.has(index);
  }

  item({ index }: Operand): GeometryJSON {
    const item = this.byIndex.get(index);
    if (item) return item;
    throw new Unsupported(
      axes.has(index) ? 'it cannot apply to an axis' : 'it refers to geometry that is missing',
    );
  }

  typeOf(operand: Operand): GeometryJSON['type'] {
    return axes.has(operand.index) ? 'line' : this.item(operand).type;
  }

  /** The whole item, whichever of its points the operand names. */
  whole(operand: Operand): string {
    return axes.get(operand.index)?.id ?? this.item(operand).id;
  }

  /** The point that the operand names, or else the whole item. */
  reference(operand: Operand): string {
    return operand.position === 'whole' ? this.whole(operand) : this.point(operand);
  }

  point(operand: Operand): string {
    const { index, position } = operand;
    if (this.typeOf(operand) === 'point') return this.whole(operand);
    if (position === 'whole') throw new Unsupported('it names a curve where a point belongs');
    const axis = axes.get(index);
    if (axis) {
      if (position !== 'end') return 'origin';
      return this.addPoint(`${axis.id}End`, axis.end, (id) => ({ type: 'fixed', on: [id] }));
    }
    const item = this.item(operand);
    if (item.type === 'parabola' && position === 'center') return `${item.id}.vertex`;
    if (item.type === 'spline' && item.closed && position !== 'center') return this.seam(item);
    return `${item.id}.${position}`;
  }

  /** In FreeCAD a closed spline has ends, both at its first knot. */
  private seam(spline: SplineJSON): string {
    const parameter = spline.knots?.[0];
    return this.addPoint(`${spline.id}_seam`, seamOf(spline), (id) => ({
      type: 'pointAt',
      on: [id, spline.id],
      parameter,
    }));
  }

  /** Adds, once, a point that FreeCAD has and our geometry lacks. */
  private addPoint(id: string, at: Vector, anchor: (id: string) => Relation): string {
    if (!this.addedPoints.has(id)) {
      this.addedPoints.add(id);
      this.geometry.push({ id, type: 'point', at, construction: true });
      this.anchors.push({ id: `${id}_anchor`, ...anchor(id) });
    }
    return id;
  }
}
