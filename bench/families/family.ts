import type { SketchJSON, Vector } from '../../solver2d/json.js';

export interface Problem {
  /** Drawn slightly off, with no point shared: every join is a constraint. */
  sketch: SketchJSON;
  dof: number;
  /** Where points must end up, by reference, as far as the constraints decide it. */
  answer: Map<string, Vector>;
}

export interface Family {
  name: string;
  /** The member whose geometry has about this many freedoms before it is constrained. */
  build(unknowns: number): Problem;
}

/** How far a coordinate is drawn from its place, at most. Features are about 10 mm across. */
const slip = 0.3;

/** Seeded noise, so that every engine and every run gets the same drawing. */
export class Hand {
  constructor(private state: number) {}

  /** Uniform on [low, high), from the Park–Miller generator. */
  between(low: number, high: number): number {
    const modulus = 2 ** 31 - 1;
    this.state = (this.state * 48271) % modulus;
    return low + ((high - low) * this.state) / modulus;
  }

  near([x, y]: Vector): Vector {
    return [x + this.between(-slip, slip), y + this.between(-slip, slip)];
  }
}
