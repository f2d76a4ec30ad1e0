import type { Vector } from '../../../solver2d/index.js';
import { drawnIcon } from '../../commands/icons.js';
import { between, leftOf, minus, plus, signOf, times, unit } from '../../../kernel/plane/plane.js';
import { freeAt, type Snap } from '../../snapping/snap.js';
import { offsetFrom } from './bends.js';
import { drawingTool } from './draw-tool.js';
import { lengthNamed } from './sizes.js';
import { type Span, spanFrom } from './spans.js';
import { pickPlace, type Stage } from './stage.js';

const width = lengthNamed('Width');

function otherCenter(start: Snap): Stage {
  return {
    hint: 'Click the centre of the other end, or type the distance to it.',
    places: [start.at],
    propose(input) {
      const span = spanFrom(start, input);
      const { end: snap, sizes } = span;
      if (!span.isSound) return { snap, sizes };
      return {
        snap,
        sizes,
        figures: [{ type: 'segment', start: start.at, end: snap.at, construction: true }],
        next: side(span),
      };
    },
  };
}

function side(span: Span): Stage {
  const [from, to] = [span.start.at, span.end.at];
  const normal = leftOf(unit(minus(to, from)));
  return {
    hint: 'Click to set the width, or type it.',
    places: [from, to],
    propose(input) {
      const typed = input.typed(width);
      const offset = offsetFrom(from, to, input.pointer);
      const radius = typed ? typed.number / 2 : input.round(Math.abs(offset));
      const beside = (center: Vector, sign: number): Vector =>
        plus(center, times(normal, sign * radius));
      const far = -signOf(offset);
      const at = beside(between(from, to, 0.5), far);
      const sizes = [{ ...width, value: 2 * radius, at, side: times(normal, far) }];
      const snap = freeAt(to);
      if (!typed && !input.isVisible(radius)) return { snap, sizes, guides: [[from, to]] };
      return {
        snap,
        sizes,
        draw(pen) {
          const outline = [
            pen.segment(beside(from, -1), beside(to, -1)),
            pen.arc({ center: to, from: beside(to, -1), to: beside(to, 1), turn: 1 }),
            pen.segment(beside(to, 1), beside(from, 1)),
            pen.arc({ center: from, from: beside(from, 1), to: beside(from, -1), turn: 1 }),
          ];
          pen.close(outline);
          const ids = outline.map(({ id }) => id);
          ids.forEach((id, index) => pen.constrain('tangent', [id, ids[(index + 1) % ids.length]]));
          pen.constrain('equal', [ids[1], ids[3]]);
          const axis = pen.segment(from, to, { construction: true });
          pen.constrain('coincident', [axis.from, `${ids[3]}.center`]);
          pen.constrain('coincident', [axis.to, `${ids[1]}.center`]);
          span.hold(pen, axis);
          pen.dimension('diameter', [ids[1]], typed);
        },
      };
    },
  };
}

export const slot = drawingTool(
  {
    id: 'slot',
    label: 'Slot',
    description: 'Draws a slot from the centres of its ends, and then its width.',
    icon: drawnIcon({
      lines: 'M7.5 6.5h9a5.5 5.5 0 0 1 0 11h-9a5.5 5.5 0 0 1 0-11z',
      dots: [
        [7.5, 12],
        [16.5, 12],
      ],
    }),
    shortcut: 'Shift+S',
  },
  pickPlace('Click the centre of one end of the slot.', otherCenter),
);
