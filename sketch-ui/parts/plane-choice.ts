import type { Plane } from '../../document/index.js';
import type { Editor } from '../editor/editor.js';
import { Builder } from '../solids/builder.js';
import type { Moment } from '../solids/results.js';
import { Stage } from '../solids/stage.js';
import { type Offer, planePicker } from './picks.js';
import { type Task, Tasks } from './tasks.js';

export function planeIn(editor: Editor, offers: readonly Offer[]): Plane | undefined {
  const { part = '' } = editor.feature(Stage);
  const planes = offers.map((offer) => planePicker.entryOf(offer, part) as Plane | undefined);
  return planes.find((plane) => plane !== undefined);
}

/** Asks where a sketch is to lie. */
export class PlaneChoice implements Task {
  readonly hint = `Pick ${planePicker.wanted}. Esc cancels.`;

  /** @param user The feature that uses the sketch. Only what comes before it can carry the sketch. */
  constructor(
    private readonly editor: Editor,
    readonly title: string,
    private readonly onChosen: (plane: Plane) => void,
    private readonly user?: Moment,
  ) {}

  start(): void {
    const { editor, user } = this;
    if (user) editor.feature(Builder).setRollback(user.part, user.feature);
    editor.feature(Stage).update({
      filter: {
        kinds: planePicker.kinds,
        accepts: (target) => planeIn(editor, [target]) !== undefined,
        onPick: (target) => this.offer([target]),
      },
    });
  }

  offer(offers: readonly Offer[]): void {
    const plane = planeIn(this.editor, offers);
    if (plane !== undefined) this.choose(plane);
  }

  choose(plane: Plane): void {
    if (this.editor.attempt(() => this.onChosen(plane))) this.editor.feature(Tasks).end();
  }
}
