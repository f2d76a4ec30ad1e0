/** Input that the sketch's canvas and the view of the parts treat alike. */

/** Safari reports a pinch on a trackpad in events of its own, with the scale since it began. */
export function bindPinch(
  element: HTMLElement,
  binding: AbortController,
  zoom: (factor: number, event: MouseEvent) => void,
): void {
  let scale = 1;
  const pinched = (event: Event): void => {
    const gesture = event as MouseEvent & { scale: number };
    event.preventDefault();
    if (event.type === 'gesturechange') zoom(gesture.scale / scale, gesture);
    scale = gesture.scale;
  };
  for (const type of ['gesturestart', 'gesturechange'])
    element.addEventListener(type, pinched, binding);
}

/** While Space is held, and no control has the keyboard, the element has the class `grabs`. */
export function bindSpace(element: HTMLElement, binding: AbortController): void {
  const grab = (isOn: boolean): void => void element.classList.toggle('grabs', isOn);
  const pressed = ({ key, target }: KeyboardEvent): void => {
    if (key === ' ' && target === document.body) grab(true);
  };
  addEventListener('keydown', pressed, binding);
  addEventListener('keyup', ({ key }) => key === ' ' && grab(false), binding);
  addEventListener('blur', () => grab(false), binding);
}
