import { FeatureError } from '../errors.js';
import type { Solid } from '../occt/solid.js';
import type { PlacedSketch } from '../profiles/profile.js';
import type { Application, Datum, State } from './types.js';

/** A point in the history of a part, within a build. */
export interface Vantage {
  state: State;
  /** @throws FeatureError */
  sketch(id: string): PlacedSketch;
  /** The state just after a feature; with none, at the end of another part. @throws FeatureError */
  elsewhere(after: string | undefined, part: string | undefined): State;
}

/** A failure is an answer too, and is the same for as long as its message is. */
function answer(question: (vantage: Vantage) => unknown, vantage: Vantage): unknown {
  try {
    return question(vantage);
  } catch (error) {
    if (error instanceof FeatureError) return error.message;
    throw error;
  }
}

/** Reads from a vantage, and can later tell whether another would give all the same answers. */
export class Reader {
  private vantage?: Vantage;
  private readonly readings = new Map<
    string,
    [question: (vantage: Vantage) => unknown, answer: unknown]
  >();

  constructor(vantage: Vantage) {
    this.vantage = vantage;
  }

  /** Lets go of the build, which would otherwise be kept with everything before it. */
  close(): void {
    this.vantage = undefined;
  }

  holdsAt(vantage: Vantage): boolean {
    return [...this.readings.values()].every(
      ([question, known]) => answer(question, vantage) === known,
    );
  }

  bodyIds(after?: string, part?: string): string[] {
    const ids = this.read(['ids', after, part], (at) =>
      JSON.stringify([...stateAt(at, after, part).bodies.keys()]),
    );
    return JSON.parse(ids) as string[];
  }

  body(id: string, after?: string, part?: string): Solid | undefined {
    return this.read(['body', id, after, part], (at) => stateAt(at, after, part).bodies.get(id));
  }

  datum(id: string, part?: string): Datum | undefined {
    return this.read(['datum', id, part], (at) => stateAt(at, undefined, part).datums.get(id));
  }

  applications(feature: string): readonly Application[] | undefined {
    return this.read(['applications', feature], (at) => at.state.applications.get(feature));
  }

  inOrder(features: readonly string[]): string[] {
    const ids = this.read(['order', features], (at) =>
      JSON.stringify([...at.state.applications.keys()].filter((id) => features.includes(id))),
    );
    return JSON.parse(ids) as string[];
  }

  sketch(id: string): PlacedSketch {
    return this.read(['sketch', id], (at) => at.sketch(id));
  }

  private read<Answer>(key: unknown[], question: (vantage: Vantage) => Answer): Answer {
    this.readings.set(JSON.stringify(key), [question, answer(question, this.vantage!)]);
    return question(this.vantage!);
  }
}

function stateAt(vantage: Vantage, after?: string, part?: string): State {
  return (after ?? part) === undefined ? vantage.state : vantage.elsewhere(after, part);
}
