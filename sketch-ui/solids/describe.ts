/** Turns the kernel's solids and sketches into plain data. */
import { FeatureError } from '../../kernel/errors.js';
import type { Reader } from '../../kernel/history/reader.js';
import { nameOf } from '../../kernel/naming/lookup.js';
import { curveOf, surfaceOf } from '../../kernel/occt/describe.js';
import { meshOf } from '../../kernel/occt/mesh.js';
import { volumeOf } from '../../kernel/occt/properties.js';
import type { Solid } from '../../kernel/occt/solid.js';
import type { FlatItem } from '../../kernel/plane/items.js';
import { pathOf } from '../../kernel/plane/path.js';
import { boxAround, corners, distance } from '../../kernel/plane/plane.js';
import type { PlacedSketch } from '../../kernel/profiles/profile.js';
import { arrange } from '../../kernel/profiles/regions.js';
import type { Vector } from '../../solver2d/index.js';
import type { BuiltSketch, Shell } from './results.js';

type Drawing = Pick<BuiltSketch, 'regions' | 'curves'>;

/** How far a polyline may lie from its curve, as a share of the curve's size. */
const sag = 1e-3;

const drawings = new WeakMap<PlacedSketch, Drawing>();

export function shellOf(solid: Solid): Shell {
  const mesh = meshOf(solid);
  const isDrawn = (edge: number): boolean => mesh.edges[edge][0] < mesh.edges[edge][1];
  // Where a closed edge starts is no corner.
  const corner = new Set(
    solid.topology.edges.flatMap(([side], edge) =>
      isDrawn(edge) && side.from !== side.to ? [side.from, side.to] : [],
    ),
  );
  const elements = {
    face: solid
      .elements('face')
      .map((face) => ({ name: nameOf(face), form: surfaceOf(face).type })),
    edge: solid
      .elements('edge')
      .map((edge) => (isDrawn(edge.index) ? { name: nameOf(edge), form: curveOf(edge).type } : {})),
    vertex: solid
      .elements('vertex')
      .map((vertex) => (corner.has(vertex.index) ? { name: nameOf(vertex) } : {})),
  };
  return { mesh, elements, volume: volumeOf(solid) };
}

export function drawingOf(reader: Reader, id: string): Drawing {
  try {
    const sketch = reader.sketch(id);
    if (!drawings.has(sketch)) drawings.set(sketch, draw(sketch));
    return drawings.get(sketch)!;
  } catch (error) {
    if (error instanceof FeatureError) return { regions: [], curves: [] };
    throw error;
  }
}

function draw({ items }: PlacedSketch): Drawing {
  const curves = items
    .filter(({ type }) => type !== 'line')
    .map((item) => ({
      id: item.id,
      type: item.type,
      isConstruction: Boolean(item.construction),
      points: pointsOf(item),
    }));
  const regions = arrange(items).regions.map(({ name, outer, holes }) => ({
    name,
    outer: polylineOf(outer),
    holes: holes.map(polylineOf),
  }));
  return { regions, curves };
}

function pointsOf(item: FlatItem): Vector[] {
  return item.type === 'point' ? [item.at] : polylineOf(pathOf(item));
}

function polylineOf(curve: { outline(tolerance: number): Vector[] }): Vector[] {
  return curve.outline(sag * distance(...corners(boxAround(curve.outline(Infinity)))));
}
