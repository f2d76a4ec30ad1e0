import { minus, plus } from '../../kernel/plane/plane.js';
import type { Vector } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';
import { releaseFocus } from '../shell/focus.js';
import type { InputOptions } from '../view/input.js';
import { bindPinch, bindSpace } from '../view/bindings.js';
import { Wheel } from '../view/wheel.js';
import { Gestures, type Press } from './gestures.js';
import { Orbit } from './orbit.js';

function pressOf(event: PointerEvent, isGrabbing: boolean): Press {
  if (event.pointerType === 'touch') return { drags: 'orbit', clicks: 'add', isTouch: true };
  if (event.button === 2) return { drags: 'pan', clicks: 'menu' };
  if (event.button !== 0 || isGrabbing) return { drags: 'pan' };
  const adds = event.shiftKey || event.ctrlKey || event.metaKey;
  return { drags: event.shiftKey ? 'pan' : 'orbit', clicks: adds ? 'add' : 'pick' };
}

/** Feeds an element's pointer events to the view of the parts. Returns the function that stops it. */
export function bindOrbit(element: HTMLElement, editor: Editor, options: InputOptions): () => void {
  const binding = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listener, { signal: binding.signal, passive: false });
  const corner = (): Vector => {
    const { left, top } = element.getBoundingClientRect();
    return [left, top];
  };
  const placeOf = (event: MouseEvent): Vector => minus([event.clientX, event.clientY], corner());
  const gestures = new Gestures(editor, (screen) => options.showMenu(plus(screen, corner())));
  const [orbit, wheel] = [editor.feature(Orbit), new Wheel()];

  on('pointerdown', (event) => {
    releaseFocus();
    element.setPointerCapture(event.pointerId);
    gestures.down(event.pointerId, placeOf(event), pressOf(event, element.matches('.grabs')));
  });
  on('pointermove', (event) => gestures.move(event.pointerId, placeOf(event)));
  on('pointerup', ({ pointerId }) => gestures.up(pointerId));
  on('pointercancel', ({ pointerId }) => gestures.cancel(pointerId));
  on('pointerleave', () => gestures.leave());
  on('mousedown', (event) => event.preventDefault());
  on('contextmenu', (event) => event.preventDefault());
  on('wheel', (event) => {
    event.preventDefault();
    orbit.move(wheel.turn(orbit.viewpoint.camera, event, placeOf(event), options.alwaysZooms()));
    gestures.hover(placeOf(event));
  });
  bindPinch(element, binding, (factor, event) => {
    if (!gestures.isTouched) orbit.move(orbit.viewpoint.camera.zoomed(factor, placeOf(event)));
  });
  bindSpace(element, binding);
  return () => binding.abort();
}
