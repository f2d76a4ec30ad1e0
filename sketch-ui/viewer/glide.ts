import { between } from '../../kernel/plane/plane.js';
import type { Editor } from '../editor/editor.js';
import { Orbit } from './orbit.js';
import type { Heading } from './viewpoint.js';

/** Milliseconds. */
const duration = 280;

/** Turns to a heading by the shorter way, and fits. It gives way to anything else that moves the view. */
export function glide(editor: Editor, to: Heading): void {
  const orbit = editor.feature(Orbit);
  const canMove = globalThis.matchMedia?.('(prefers-reduced-motion: no-preference)').matches;
  if (!canMove) return orbit.fit(to);
  const [from, start] = [orbit.heading, performance.now()];
  const swing = Math.atan2(Math.sin(to[0] - from[0]), Math.cos(to[0] - from[0]));
  const { center } = orbit.extent;
  const [first, last] = [orbit.viewpoint, orbit.fitted(to)];
  let shown = first;

  const step = (): void => {
    const time = (performance.now() - start) / duration;
    if (orbit.viewpoint !== shown) return;
    if (time >= 1) return orbit.fit(to);
    const share = time * time * (3 - 2 * time);
    orbit.turn([from[0] + share * swing, from[1] + share * (to[1] - from[1])]);
    const place = between(first.toScreen(center), last.toScreen(center), share);
    const scale = first.camera.scale * (last.camera.scale / first.camera.scale) ** share;
    const camera = orbit.viewpoint.camera.panned(orbit.viewpoint.toScreen(center), place);
    orbit.move(camera.zoomed(scale / camera.scale, place));
    shown = orbit.viewpoint;
    requestAnimationFrame(step);
  };
  requestAnimationFrame(step);
}
