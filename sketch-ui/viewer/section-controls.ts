import { ArrowLeftRight, MoveHorizontal, X } from 'lucide';
import { type ComponentChild, Fragment, h } from 'preact';
import { useRef } from 'preact/hooks';
import * as plane from '../../kernel/plane/plane.js';
import * as space from '../../kernel/space.js';
import type { Vector } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';
import { sizeOfUnit } from '../editor/values.js';
import { icon, iconButton, tip } from '../shell/controls.js';
import { sheetOf } from './guides.js';
import { Orbit } from './orbit.js';
import { type Cut, Section } from './section.js';

interface Props {
  editor: Editor;
  cut: Cut;
}

const sliderSteps = 200;

export function SectionControls(props: Props): ComponentChild {
  return h(Fragment, null, h(Grip, props), h(Card, props));
}

function Card({ editor, cut }: Props): ComponentChild {
  const section = editor.feature(Section);
  // The slider and the figure go with the axis, whichever side is cut away.
  const sign = cut.normal.reduce((a, b) => a + b) < 0 ? -1 : 1;
  const [min, max] = section.range.map((offset) => sign * offset).toSorted((a, b) => a - b);
  const value = sign * cut.offset;
  const axes = Array.from(space.standardAxes, ([name, { direction }]) =>
    h(
      'button',
      {
        ...tip(`Cut across ${name}`),
        'aria-pressed': Math.abs(space.dot(direction, cut.normal)) > 1 - 1e-6,
        onClick: () => section.halve(direction),
      },
      name,
    ),
  );
  const shown = Number((value / sizeOfUnit('length', editor.unit)).toFixed(2));
  return h(
    'div',
    { class: 'card section-card', role: 'group', 'aria-label': 'Section' },
    axes,
    h('input', {
      type: 'range',
      min,
      max,
      step: (max - min) / sliderSteps,
      value,
      'aria-label': 'Place of the section',
      onInput: (event: Event) =>
        section.moveTo(sign * (event.target as HTMLInputElement).valueAsNumber),
    }),
    h('output', null, `${shown} ${editor.unit}`),
    iconButton('Keep the other side', ArrowLeftRight, () => section.flip()),
    iconButton('End the section', X, () => section.toggle()),
  );
}

/** A knob on the plane's upper border, which drags it along its normal. */
function Grip({ editor, cut }: Props): ComponentChild {
  const grabbed = useRef<{ at: Vector; offset: number } | undefined>(undefined);
  const { viewpoint, extent } = editor.feature(Orbit);
  const sheet = sheetOf(
    space.frameOfPlane(space.times(cut.normal, cut.offset), cut.normal),
    extent,
  );
  const at = space.toSpace(sheet.frame, plane.between(sheet.outer[0], sheet.outer[3], 0.5));
  const [left, top] = viewpoint.toScreen(at);
  const run = plane.minus(viewpoint.toScreen(space.plus(at, cut.normal)), [left, top]);
  // Seen squarely, the plane has no way to go on the screen.
  if (plane.length(run) < 0.1 * viewpoint.camera.scale) return null;

  const onPointerDown = (event: PointerEvent): void => {
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    grabbed.current = { at: [event.clientX, event.clientY], offset: cut.offset };
  };
  const onPointerMove = ({ clientX, clientY }: PointerEvent): void => {
    if (!grabbed.current) return;
    const travel = plane.dot(plane.minus([clientX, clientY], grabbed.current.at), run);
    editor.feature(Section).moveTo(grabbed.current.offset + travel / plane.dot(run, run));
  };
  const style = { left: `${left}px`, top: `${top}px`, rotate: `${plane.bearing(run)}rad` };
  const onLostPointerCapture = (): void => (grabbed.current = undefined);
  return h(
    'div',
    { class: 'section-grip', style, onPointerDown, onPointerMove, onLostPointerCapture },
    icon(MoveHorizontal),
  );
}
