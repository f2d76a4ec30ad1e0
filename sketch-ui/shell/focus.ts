/** Where the keyboard goes. */

/** The arrow keys that move back and on through a row or a column of controls. */
const arrows = { row: ['ArrowLeft', 'ArrowRight'], column: ['ArrowUp', 'ArrowDown'] };

/** Moves the focus among `controls` for an arrow, Home or End. Returns the control that got it. */
export function rove(
  event: KeyboardEvent,
  controls: HTMLElement[],
  direction: keyof typeof arrows,
): HTMLElement | undefined {
  const place = controls.indexOf(event.target as HTMLElement);
  const [back, on] = arrows[direction];
  const next = { [back]: Math.max(place, 0) - 1, [on]: place + 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return undefined;
  event.preventDefault();
  const control = controls.at(next % controls.length);
  control?.focus();
  return control;
}

/** Hands the keyboard back to the sketch. A field on the canvas is part of that, and keeps it. */
export function releaseFocus(): void {
  const focused = document.activeElement;
  if (focused instanceof HTMLElement && !focused.closest('.entry')) focused.blur();
}

/** For a bar of buttons: a click on one leaves Enter and Space to the sketch. */
export const keepsNoFocus = {
  onMouseDown(event: MouseEvent): void {
    if (event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    releaseFocus();
  },
};
