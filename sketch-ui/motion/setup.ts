import type { DocumentConstraint } from '../../document/index.js';
import type { Editor } from '../editor/editor.js';
import { driversOf } from './drivers.js';
import { Plan } from './plan.js';
import type { Range } from './range.js';

/** The choices of motion for the active sketch. They are no part of the document. */
export class Setup {
  /** The dimensions that can be animated. */
  drivers: readonly DocumentConstraint[] = [];
  /** The references of the points whose paths are drawn. */
  traced: readonly string[] = [];
  private driverId?: string;
  private readonly ranges = new Map<string, Range>();
  private latest?: Plan;

  constructor(private readonly editor: Editor) {
    const { motion } = editor.state.sketch?.source ?? {};
    this.traced = motion?.trace ?? [];
    this.refresh();
  }

  /** None if nothing can move. It takes many solves to make, so it waits until it is asked for. */
  get plan(): Plan | undefined {
    const { driver } = this;
    return driver && (this.latest ??= new Plan(this.editor, driver, this.ranges.get(driver.id)));
  }

  get driver(): DocumentConstraint | undefined {
    return this.drivers.find(({ id }) => id === this.driverId) ?? this.drivers.at(0);
  }

  get hasOwnRange(): boolean {
    return this.ranges.has(this.driver?.id ?? '');
  }

  /** Catches up with an edit. */
  refresh(): void {
    const { sketch } = this.editor.state;
    this.drivers = driversOf(sketch);
    this.traced = this.traced.filter((ref) => sketch?.scene.position(ref));
    this.latest = undefined;
  }

  choose(driverId: string): void {
    this.driverId = driverId;
    this.latest = undefined;
  }

  /** With none, it goes back to the default. */
  setRange(range?: Range): void {
    const { id } = this.driver!;
    if (range) this.ranges.set(id, range);
    else this.ranges.delete(id);
    this.latest = undefined;
  }
}
