import { wrap } from '../../../numeric/equation.js';
import type { Vector } from '../../../solver2d/index.js';
import { drawnIcon } from '../../commands/icons.js';
import * as plane from '../../../kernel/plane/plane.js';
import type { Snap } from '../../snapping/snap.js';
import { type Bend, radiusOf } from './bends.js';
import { drawingTool } from './draw-tool.js';
import type { Quantity } from './sizes.js';
import { atDistance, type Spoke, spokeFrom } from './spans.js';
import { type Input, pickPlace, type Proposal, type Stage } from './stage.js';

const angle: Quantity = {
  name: 'Angle',
  kind: 'angle',
  objection: (value) =>
    value > 0 && value < 360 ? undefined : 'Type an angle between 0° and 360°.',
};

function firstEnd(center: Snap): Stage {
  return {
    hint: 'Click the start of the arc, or type the radius.',
    places: [center.at],
    propose(input) {
      const spoke = spokeFrom(center.at, 'Radius', input);
      const { end, size, isSound } = spoke;
      const guides = [[center.at, end.at]];
      return {
        snap: end,
        sizes: [size],
        guides,
        next: isSound ? new Sweep(center, spoke) : undefined,
      };
    },
  };
}

/** The arc goes the way that the pointer has gone round the centre. */
class Sweep implements Stage {
  readonly hint = 'Sweep either way and click the end of the arc, or type its angle.';
  readonly places: Vector[];
  /** In radians, counter-clockwise. */
  private swept = 0;

  constructor(
    private readonly center: Snap,
    private readonly spoke: Spoke,
  ) {
    this.places = [center.at, spoke.end.at];
  }

  propose(input: Input): Proposal {
    const [center, from] = this.places;
    const arm = plane.minus(from, center);
    const sweepTo = (at: Vector): number =>
      this.swept + wrap(plane.angleBetween(arm, plane.minus(at, center)) - this.swept, plane.TURN);
    this.swept = sweepTo(input.pointer) % plane.TURN;

    const typed = input.typed(angle);
    const turn = plane.signOf(this.swept);
    const lock = typed
      ? plane.plus(center, plane.rotated(arm, turn * typed.number * plane.DEGREE))
      : atDistance(center, plane.length(arm));
    const snap = input.snap({ levelWith: center, lock });
    const sweep = typed ? turn * typed.number * plane.DEGREE : sweepTo(snap.at);
    const value = Math.abs(sweep) / plane.DEGREE;
    const guides = [[from, center, snap.at]];
    if (!typed && !input.isVisible(plane.distance(from, snap.at))) {
      return { snap, guides, sizes: [{ ...angle, value: 0, at: from, side: arm }] };
    }

    const bend: Bend = { center, from, to: snap.at, turn: plane.signOf(sweep) };
    return {
      snap,
      guides,
      sizes: [{ ...radiusOf(angle, bend), value }],
      draw: (pen) => {
        const arc = pen.arc(bend);
        const point = `${arc.id}.center`;
        pen.hold(this.center, { point });
        pen.hold(this.spoke.end, { point: arc.from, span: [point, arc.from] });
        pen.dimension('radius', [arc.id], this.spoke.typed);
        pen.hold(snap, { point: arc.to });
        pen.dimension('sweep', [arc.id], typed);
        pen.hold(snap, { span: [point, arc.to] });
      },
    };
  }
}

export const centerArc = drawingTool(
  {
    id: 'centerArc',
    label: 'Centre arc',
    description: 'Draws an arc from its centre, sweeping either way.',
    icon: drawnIcon({
      lines: 'M5 4a15 15 0 0 1 15 15',
      faint: 'M5 4v15h15',
      dots: [
        [5, 19],
        [20, 19],
      ],
    }),
  },
  pickPlace('Click the centre of the arc.', firstEnd),
);
