import type { Editor } from '../editor/editor.js';
import type { Pointer } from '../tools/tool.js';
import type { Toolbox } from '../tools/toolbox.js';

/** Pixels for each unit of `WheelEvent.deltaMode`: pixels, lines and pages. */
const wheelUnits = [1, 33, 400];
/** The most that one wheel event zooms, as a power of e. */
const largestZoom = 0.4;

/** Feeds an element's size and pointer events to the editor. Returns the function that stops it. */
export function bindInput(element: HTMLElement, editor: Editor, toolbox: Toolbox): () => void {
  const binding = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listener, { signal: binding.signal, passive: false });
  const pointer = (event: MouseEvent): Pointer => {
    const { left, top } = element.getBoundingClientRect();
    return {
      screen: [event.clientX - left, event.clientY - top],
      shift: event.shiftKey,
      alt: event.altKey,
      control: event.ctrlKey || event.metaKey,
    };
  };

  on('pointerdown', (event) => {
    if (!event.isPrimary) return;
    if (
      document.activeElement instanceof HTMLElement &&
      !document.activeElement.closest('.entry')
    ) {
      document.activeElement.blur();
    }
    element.setPointerCapture(event.pointerId);
    toolbox.down(pointer(event), event.button);
  });
  on('pointermove', (event) => event.isPrimary && toolbox.move(pointer(event)));
  on('pointerup', (event) => event.isPrimary && toolbox.up(pointer(event)));
  // A tool may focus a field, which the press would otherwise take back.
  on('mousedown', (event) => event.preventDefault());
  on('dblclick', (event) => toolbox.doubleClick(pointer(event)));
  on('pointercancel', () => toolbox.cancel());
  on('pointerleave', () => toolbox.leave());
  on('contextmenu', (event) => event.preventDefault());
  on('wheel', (event) => {
    event.preventDefault();
    // A pinch on a trackpad arrives as small wheel steps with Ctrl held.
    const power = -event.deltaY * wheelUnits[event.deltaMode] * (event.ctrlKey ? 0.01 : 0.002);
    const factor = Math.exp(Math.max(-largestZoom, Math.min(largestZoom, power)));
    editor.zoom(factor, pointer(event).screen);
    toolbox.move(pointer(event));
  });

  const observer = new ResizeObserver(([{ contentRect }]) => {
    editor.resize([Math.max(1, contentRect.width), Math.max(1, contentRect.height)]);
  });
  observer.observe(element);
  return () => {
    binding.abort();
    observer.disconnect();
  };
}
