import { Color as CssColor } from 'pixi.js';
import type { Color } from './ink.js';

const names = [
  'paper',
  'grid',
  'gridMajor',
  'axis',
  'muted',
  'free',
  'defined',
  'conflict',
  'unsolved',
  'highlight',
  'warning',
  'region',
  'trace',
] as const;

export type Palette = Record<(typeof names)[number], Color>;

/** The colours of the present theme. The style sheet is the one place that defines them. */
export function readPalette(element: Element): Palette {
  const style = getComputedStyle(element);
  const entries = names.map((name) => {
    const css = style.getPropertyValue(`--${name}`).trim();
    return [name, (0xff000000 | new CssColor(css).toLittleEndianNumber()) >>> 0];
  });
  return Object.fromEntries(entries) as Palette;
}

export function faded(color: Color, opacity: number): Color {
  return ((color & 0xffffff) | (Math.round(255 * opacity) << 24)) >>> 0;
}

/** An opaque colour, a `share` of the way from `base` to `color`. */
export function mixed(base: Color, color: Color, share: number): Color {
  const channel = (shift: number): number => {
    const [from, to] = [(base >>> shift) & 255, (color >>> shift) & 255];
    return Math.round(from + (to - from) * share) << shift;
  };
  return (0xff000000 | channel(0) | channel(8) | channel(16)) >>> 0;
}

/** The most transparent colour that looks like `color` on `paper`, so that a solid shows through. */
export function veil(paper: Color, color: Color): Color {
  const shares = [0, 8, 16].map((shift) => {
    const [from, to] = [(paper >>> shift) & 255, (color >>> shift) & 255];
    return (to - from) / ((to > from ? 255 : 0) - from) || 0;
  });
  const opacity = Math.max(1, Math.ceil(255 * Math.max(...shares))) / 255;
  return faded(mixed(paper, color, 1 / opacity), opacity);
}
