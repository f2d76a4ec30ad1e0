import { type DocumentConstraint, InputError } from '../../document/index.js';
import type { ActiveSketch } from '../editor/active-sketch.js';
import type { Editor } from '../editor/editor.js';
import { isBuiltIn } from '../editor/shapes.js';
import { sizeOfUnit } from '../editor/values.js';
import { roundTo } from '../snapping/rounding.js';
import type { Gesture } from '../tools/select.js';
import type { Pointer } from '../tools/tool.js';
import { canScrub } from './grip.js';
import { isDerived, kindOf, presentValue, shownSign } from './reading.js';

/** The least that the pointer moves for one step of a length, and what it moves for other steps. */
const pixelsPerStep = 3;
/** How many times finer the steps are while Shift is held. */
const fineness = 10;

/** The least of 1, 2 and 5 times a power of ten that is no less than `size`. */
function roundUp(size: number): number {
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((factor) => factor * power >= size) ?? 10);
}

/** Drags a dimension's value sideways, in round steps, with the sketch following while it can. */
export class Scrub implements Gesture {
  readonly hint = 'Drag sideways to change the value. Hold Shift for finer steps. Esc cancels.';
  private readonly sketch: ActiveSketch;
  private readonly followers: string[];
  private readonly sign: number;
  private readonly step: number;
  /** The change of the value for one pixel. */
  private readonly rate: number;
  /** These are as shown, without `sign`. */
  private readonly start: number;
  private value: number;
  private wanted: number;
  /** The nearest values that the sketch is known not to reach. */
  private readonly walls: { below: number; above: number };
  private lastX: number;

  /** @throws InputError */
  constructor(
    private readonly editor: Editor,
    private readonly dimension: DocumentConstraint,
    press: Pointer,
  ) {
    if (!canScrub(editor, dimension)) throw new InputError(whyNot(editor, dimension));
    const { links, scene } = (this.sketch = editor.state.sketch!);
    const owners = dimension.on.map((ref) => links.ownerOf(ref));
    const reached = links.followers(owners, (id) => !isBuiltIn(id));
    this.followers = [...reached].filter((id) => scene.item(id));

    const present = presentValue(editor, dimension);
    this.sign = shownSign(editor, dimension, present);
    this.start = this.value = this.wanted = this.sign * present;
    const kind = kindOf(dimension);
    const [unit, pixel] = [sizeOfUnit(kind, editor.unit), 1 / editor.state.camera.scale];
    const length = unit * roundUp((pixelsPerStep * pixel) / unit);
    this.step = { length, angle: 1, number: 0.01 }[kind];
    this.rate = kind === 'length' ? pixel : this.step / pixelsPerStep;
    const turnsFreely = dimension.type === 'angle' || dimension.type === 'direction';
    const above = { sweep: 360, pointAlong: 1 }[dimension.type] ?? Infinity;
    this.walls = { below: turnsFreely ? -Infinity : 0, above };
    this.lastX = press.screen[0];
    editor.update({ cursor: 'ew-resize' });
  }

  move({ screen: [x], shift }: Pointer): void {
    if (x === this.lastX) return;
    const share = shift ? 1 / fineness : 1;
    const { walls } = this;
    this.wanted += (x - this.lastX) * this.rate * share;
    this.lastX = x;
    this.approach(roundTo(this.wanted, this.step * share), this.step * share);
    // The pointer gains nothing by going on past a wall, so it turns back at once.
    this.wanted = Math.min(walls.above, Math.max(walls.below, this.wanted));
    this.editor.moved(this.followers);
  }

  up(): void {
    const { editor, value } = this;
    if (value === this.start) return this.cancel();
    editor.edit('Edit dimension', (draft) => {
      draft.update(this.dimension.id, { value: this.sign * value });
    });
  }

  cancel(): void {
    if (this.editor.state.sketch === this.sketch) this.editor.revert();
  }

  /** Goes to `goal`; or, by halving, to the last step before it that the sketch can reach. */
  private approach(goal: number, step: number): void {
    const { walls } = this;
    const isOpen = (value: number): boolean => value > walls.below && value < walls.above;
    const wall = goal > this.value ? 'above' : 'below';
    const halfway = (): number => roundTo((this.value + walls[wall]) / 2, step);
    const way = Math.sign(goal - this.value);
    while (this.value !== goal) {
      const next = isOpen(goal) ? goal : halfway();
      if (!isOpen(next) || (next - this.value) * way <= 0) return;
      if (this.solveAt(next)) this.value = next;
      else {
        walls[wall] = next;
        this.solveAt(this.value);
      }
    }
  }

  private solveAt(value: number): boolean {
    const { solver } = this.sketch;
    solver.setValue(this.dimension.id, this.sign * value);
    return solver.solve().status === 'solved';
  }
}

function whyNot({ state }: Editor, dimension: DocumentConstraint): string {
  if (!state.sketch?.isSolved) return 'The sketch cannot follow a value until it solves.';
  if (isDerived(dimension))
    return 'This value comes from an expression. Double-click to edit that.';
  return 'This dimension has no value of its own. Double-click to give it one.';
}
