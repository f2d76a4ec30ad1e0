import type { Vector } from '../../../solver2d/index.js';
import { drawnIcon } from '../../commands/icons.js';
import { distance } from '../../../kernel/plane/plane.js';
import { joinedTo, type Snap } from '../../snapping/snap.js';
import { exactly } from '../../snapping/surroundings.js';
import { departuresAt, leaving, proposeTangentArc } from './departures.js';
import { drawingTool } from './draw-tool.js';
import type { Stroke } from './pen.js';
import { spanFrom } from './spans.js';
import { type Input, pickPlace, type Proposal, type Stage } from './stage.js';

/** So many of a chain's last strokes give cues, besides its first. */
const cueStrokes = 3;

/** The next stroke of a chain. Going back to the last point switches between a line and an arc. */
class Link implements Stage {
  readonly ending = {};
  readonly places: Vector[];
  private isArc = false;
  private canBend = false;
  /** After a typed size the pointer has yet to come to the point, and that is no return. */
  private pointer: 'elsewhere' | 'there' | 'away' = 'elsewhere';

  constructor(
    private readonly start: Snap,
    private readonly chain: readonly Stroke[] = [],
  ) {
    this.places = [start.at];
  }

  get hint(): string {
    if (this.isArc) return 'Click the end of the arc, or go back to the last point for a line.';
    const arc = this.canBend ? ' Go back to the last point for a tangent arc.' : '';
    return `Click the next point, or type a length.${arc} Double-click to end.`;
  }

  propose(input: Input): Proposal {
    const { start, chain } = this;
    const departure = departuresAt(start, input).at(0);
    this.canBend = departure !== undefined;
    if (departure) this.follow(input);

    const cues = [...chain.slice(0, 1), ...chain.slice(-cueStrokes)].flatMap(({ id, from }) => [
      from,
      id,
    ]);
    const after = (stroke: Stroke, end: Snap): Stage | undefined =>
      input.drag?.isFirst || this.closesAt(end.at, input)
        ? undefined
        : new Link(joinedTo(stroke.to, end.at), [...chain, stroke]);
    if (departure && this.isArc) return proposeTangentArc(start, departure, input, cues, after);

    const { end, sizes, isSound, hold } = spanFrom(start, input, cues);
    if (!isSound) return { snap: end, sizes };
    return {
      snap: end,
      sizes,
      draw(pen) {
        const segment = pen.segment(start.at, end.at);
        hold(pen, segment);
        return after(segment, end);
      },
    };
  }

  private follow({ pointer, reach, drag }: Input): void {
    if (drag) {
      this.isArc ||= !drag.isFirst && distance(drag.from, this.start.at) <= reach;
      return;
    }
    const gap = distance(pointer, this.start.at) / reach;
    if (this.pointer === 'away' && gap <= 1) {
      this.isArc = !this.isArc;
      this.pointer = 'there';
    } else if (this.pointer !== 'away' && gap <= leaving) this.pointer = 'there';
    else if (this.pointer === 'there') this.pointer = 'away';
  }

  private closesAt(at: Vector, { scene, reach }: Input): boolean {
    return this.chain.some(({ from }) => distance(scene.position(from)!, at) <= exactly * reach);
  }
}

export const line = drawingTool(
  {
    id: 'line',
    label: 'Line',
    description: 'Draws a chain of lines. Go back to its last point for a tangent arc.',
    icon: drawnIcon({
      lines: 'M5 19 19 5',
      dots: [
        [5, 19],
        [19, 5],
      ],
    }),
    shortcut: 'L',
  },
  pickPlace('Click the start of the line.', (start) => new Link(start)),
);
