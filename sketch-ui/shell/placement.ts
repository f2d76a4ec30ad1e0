/** The least gap to the edge of the window, in pixels. */
const margin = 8;

/** Puts a fixed element under `anchor`, or over it if there is no room, and inside the window. */
export function placeBy(
  element: HTMLElement,
  anchor: DOMRect,
  alignment: 'start' | 'center',
  gap: number,
): void {
  const { offsetWidth: width, offsetHeight: height } = element;
  const left = anchor.left + (alignment === 'center' ? (anchor.width - width) / 2 : 0);
  const fitsUnder = anchor.bottom + gap + height <= innerHeight - margin;
  const fitsOver = anchor.top - gap - height >= margin;
  const top = fitsUnder || !fitsOver ? anchor.bottom + gap : anchor.top - gap - height;
  const inside = (start: number, room: number): string =>
    `${Math.round(Math.max(margin, Math.min(start, room - margin)))}px`;
  element.style.left = inside(left, innerWidth - width);
  element.style.top = inside(top, innerHeight - height);
}
