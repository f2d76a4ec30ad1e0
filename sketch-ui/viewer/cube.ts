import { type ComponentChild, h } from 'preact';
import { useState } from 'preact/hooks';
import * as space from '../../kernel/space.js';
import type { Frame, Vector3 } from '../../kernel/space.js';
import type { Editor } from '../editor/editor.js';
import { glide } from './glide.js';
import { Orbit } from './orbit.js';
import { sides } from './sides.js';
import { frameFrom, headingFrom } from './viewpoint.js';

/** In pixels: half the cube's side, and the width of the bands that stand for edges and corners. */
const [half, band] = [29, 11];
const steps = [-1, 0, 1];

function onScreen(frame: Frame, point: Vector3): [number, number] {
  const [x, y] = space.toLocal(frame, point);
  return [x, -y];
}

/** Shows which way the model faces. A click on a face, an edge or a corner looks from there. */
export function Cube({ editor }: { editor: Editor }): ComponentChild {
  const [hovered, setHovered] = useState('');
  const { frame } = editor.feature(Orbit).viewpoint;

  const zone = (side: Frame, across: number, up: number): ComponentChild => {
    const direction = space.toSpace(side, [across, up], 1).map(Math.round) as Vector3;
    const name = direction.join(' ');
    const [x, y] = [across, -up].map((step) => [-half, band - half, half - band][step + 1]);
    const [width, height] = [across, up].map((step) => (step ? band : 2 * (half - band)));
    return h('rect', {
      x,
      y,
      width,
      height,
      class: name === hovered ? 'zone hovered' : 'zone',
      'data-direction': name,
      onPointerEnter: () => setHovered(name),
      onPointerLeave: () => setHovered(''),
      onClick: () => glide(editor, headingFrom(direction)),
    });
  };

  const faces = Object.entries(sides).map(([label, normal]) => {
    const facing = space.dot(normal, frame.z);
    if (facing < 0.01) return null;
    const side = frameFrom(headingFrom(normal));
    const [x, y] = space.motionOf(side);
    const columns = [x, space.times(y, -1), space.times(normal, half)];
    const matrix = columns.flatMap((column) => onScreen(frame, column)).join(' ');
    return h(
      'g',
      { key: label, transform: `matrix(${matrix})`, style: { '--facing': facing } },
      h('rect', { class: 'face', x: -half, y: -half, width: 2 * half, height: 2 * half }),
      steps.flatMap((across) => steps.map((up) => zone(side, across, up))),
      h('text', null, label),
    );
  });

  // They start at the corner where all three coordinates are least, and the cube hides what is behind it.
  const start = space.times([1, 1, 1], -half - 3);
  const axes = Array.from(space.standardAxes, ([name, { direction }]) => {
    if (Math.abs(space.dot(direction, frame.z)) > 0.97) return null;
    const [[x1, y1], [x2, y2], [x, y]] = [0, 2 * half + 10, 2 * half + 18].map((reach) =>
      onScreen(frame, space.plus(start, direction, reach)),
    );
    return h(
      'g',
      { class: `axis-${name}` },
      h('line', { x1, y1, x2, y2 }),
      h('text', { x, y }, name),
    );
  });

  return h(
    'svg',
    { class: 'view-cube', viewBox: '-64 -64 128 128', role: 'img', 'aria-label': 'View cube' },
    axes,
    faces,
  );
}
