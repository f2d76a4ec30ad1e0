const names = [
  'paper',
  'grid',
  'gridMajor',
  'axis',
  'free',
  'defined',
  'conflict',
  'unsolved',
  'highlight',
] as const;

export type Palette = Record<(typeof names)[number], string>;

/** The colours of the present theme. The style sheet is the one place that defines them. */
export function readPalette(element: Element): Palette {
  const style = getComputedStyle(element);
  const entries = names.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]);
  return Object.fromEntries(entries) as Palette;
}
