/** How what is hovered, picked, lit and marked looks. */
import type { Vector3 } from '../../kernel/space.js';
import { trianglesOf } from './geometry.js';
import { type Guide, isDot, outlineOf } from './guides.js';
import type { Layer } from './layer.js';
import type { Elements } from './locator.js';

/** As the layer takes them. A dot is a segment of no length. */
type Strokes = Partial<Record<'triangles' | 'outlines' | 'lines' | 'dots', number[]>>;

function ofGuide(guide: Guide): Strokes {
  const { area, lines } = guide;
  if (area) return { triangles: trianglesOf(area), outlines: outlineOf(area) };
  return isDot(guide.target) ? { dots: lines } : { lines };
}

function ofElement({ mesh, kind }: Elements, index: number): Strokes {
  const pointAt = (list: Float32Array, k: number): number[] => [...list.subarray(3 * k, 3 * k + 3)];
  if (kind === 'edge') return { lines: [...mesh.lines.subarray(...mesh.edges[index])] };
  if (kind === 'vertex') return { dots: [index, index].flatMap((k) => pointAt(mesh.vertices, k)) };
  const nodes = [...mesh.triangles.subarray(...mesh.faces[index])];
  return {
    triangles: nodes.flatMap((node) => pointAt(mesh.positions, node)),
    outlines: mesh.rims[index].flatMap((edge) => [...mesh.lines.subarray(...mesh.edges[edge])]),
  };
}

function ofElements(found: readonly (Guide | Elements)[]): Strokes[] {
  return found.flatMap((each) =>
    'mesh' in each ? each.indices.map((index) => ofElement(each, index)) : [],
  );
}

/** What a solid hides is still seen, faintly. `strength` is the opacity of a face's tint. */
export function drawHighlights(
  layer: Layer,
  found: readonly (Guide | Elements)[],
  color: string,
  strength: number,
): void {
  const onSolids = ofElements(found);
  const onGuides = found.flatMap((each) => ('mesh' in each ? [] : [ofGuide(each)]));
  for (const strokes of [onSolids, onGuides]) {
    const all = (key: keyof Strokes): number[] => strokes.flatMap((each) => each[key] ?? []);
    const [triangles, outlines, lines] = [all('triangles'), all('outlines'), all('lines')];
    const look = { color, isWhole: strokes === onGuides };
    const faint = { ...look, showsThrough: true };
    layer.film(triangles, { ...faint, opacity: strength / 6 });
    layer.film(triangles, { ...look, opacity: look.isWhole ? strength / 2 : strength });
    layer.lines(outlines, { ...faint, opacity: 0.35, width: 1.2 });
    layer.lines(outlines, { ...look, width: 2 });
    layer.lines(lines, { ...faint, opacity: 0.45, width: 2 });
    layer.lines(lines, { ...look, width: 3.2 });
    drawDots(layer, all('dots'), color);
  }
}

/** Tells the faces of a feature that is previewed from those that were there. */
export function drawTint(layer: Layer, found: readonly (Guide | Elements)[]): void {
  const triangles = ofElements(found).flatMap((strokes) => strokes.triangles ?? []);
  layer.film(triangles, { color: 'picked', opacity: 0.16 });
}

function drawDots(layer: Layer, dots: number[], color: string): void {
  const onTop = { isWhole: true, showsThrough: true };
  layer.lines(dots, { ...onTop, color: 'paper', width: 13 });
  layer.lines(dots, { ...onTop, color, width: 10 });
}

export function drawMarks(layer: Layer, marks: readonly Vector3[]): void {
  const dots = marks.flatMap((at) => [...at, ...at]);
  layer.lines(dots, {
    color: 'conflict',
    opacity: 0.22,
    width: 28,
    isWhole: true,
    showsThrough: true,
  });
  drawDots(layer, dots, 'conflict');
}
