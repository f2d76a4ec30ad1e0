import type { Kind } from '../../document/expressions/quantity.js';
import type { DocumentConstraint } from '../../document/index.js';
import type { Sketch } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';
import { corners, distance } from '../../kernel/plane/plane.js';
import { Mechanism } from './mechanism.js';
import { defaultRange, type Range } from './range.js';

/** What is to move, and how far. A new one is made after each edit or choice. */
export class Plan {
  readonly kind: Kind;
  /** The dimension's value in the drawing. */
  readonly drawn: number;
  readonly range: Range;
  /** The diagonal of the drawing. */
  readonly size: number;

  constructor(
    private readonly editor: Editor,
    readonly driver: DocumentConstraint,
    range?: Range,
  ) {
    const box = editor.state.sketch!.scene.bounds();
    const mechanism = this.mechanism();
    this.size = (box && distance(...corners(box))) || 1;
    this.kind = mechanism.kind;
    this.drawn = mechanism.value;
    this.range = range ?? defaultRange(mechanism, this.size);
  }

  get isFullTurn(): boolean {
    return this.kind === 'angle' && (this.range[1] - this.range[0]) % 360 === 0;
  }

  /** On `solver`, or on one of its own. */
  mechanism(solver?: Sketch): Mechanism {
    const { document, state } = this.editor;
    return new Mechanism(document!, state.sketch!.source.id, this.driver.id, solver);
  }
}
