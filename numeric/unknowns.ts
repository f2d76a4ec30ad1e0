/** What an unknown stands for. Coordinates and lengths give a system its size. */
export const Role = { x: 0, y: 1, z: 2, length: 3, other: 4 } as const;
export type Role = (typeof Role)[keyof typeof Role];

/**
 * A `free` unknown is a freedom of the model. An `auxiliary` one counts only while some equation
 * uses it. The solver never moves a `constant`.
 */
export const Nature = { free: 0, auxiliary: 1, constant: 2 } as const;
export type Nature = (typeof Nature)[keyof typeof Nature];

/** As a `scale`: the unknown is an angle that swings geometry as large as its whole system. */
export const PER_SYSTEM_SIZE = 0;

/** The numbers of one model, addressed by index. */
export class Unknowns {
  values: Float64Array = new Float64Array(64);
  /** The values from before the solve that is under way. */
  before: Float64Array = new Float64Array(64);
  readonly role: Role[] = [];
  readonly nature: Nature[] = [];
  /** The change of the unknown that moves geometry by about one unit of length. */
  readonly scale: number[] = [];
  /** How much more readily than a coordinate the unknown moves. */
  readonly ease: number[] = [];
  /** Scratch space for numbering a subset. It is -1 throughout between uses. */
  readonly local: number[] = [];
  freeCount = 0;

  add(value: number, role: Role, nature: Nature = Nature.free, scale = 1, ease = 1): number {
    const index = this.role.length;
    if (index === this.values.length) {
      this.values = doubled(this.values);
      this.before = doubled(this.before);
    }
    this.values[index] = value;
    this.before[index] = value;
    this.role.push(role);
    this.nature.push(nature);
    this.scale.push(scale);
    this.ease.push(ease);
    this.local.push(-1);
    if (nature === Nature.free) this.freeCount++;
    return index;
  }

  isConstant(index: number): boolean {
    return this.nature[index] === Nature.constant;
  }

  /** Takes an unknown out of the model for good. */
  retire(index: number): void {
    if (this.nature[index] === Nature.free) this.freeCount--;
    this.nature[index] = Nature.constant;
  }

  read(indices: readonly number[]): Float64Array {
    const snapshot = new Float64Array(indices.length);
    this.readInto(indices, snapshot);
    return snapshot;
  }

  readInto(indices: readonly number[], snapshot: Float64Array): void {
    const { values } = this;
    for (let i = 0; i < indices.length; i++) snapshot[i] = values[indices[i]];
  }

  write(indices: readonly number[], snapshot: Float64Array): void {
    const { values } = this;
    for (let i = 0; i < indices.length; i++) values[indices[i]] = snapshot[i];
  }
}

function doubled(array: Float64Array): Float64Array {
  const larger = new Float64Array(2 * array.length);
  larger.set(array);
  return larger;
}
