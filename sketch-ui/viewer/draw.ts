/** How solids, sections and guides look. */
import {
  BackSide,
  DecrementWrapStencilOp,
  FrontSide,
  IncrementWrapStencilOp,
  NotEqualStencilFunc,
} from 'three';
import { frameOfPlane, times, type Vector3 } from '../../kernel/space.js';
import { contourOf, cutOutline, filmGeometry, shellGeometry, trianglesOf } from './geometry.js';
import { type Guide, isDot, outlineOf, sheetOf } from './guides.js';
import type { Layer } from './layer.js';
import type { Look } from './materials.js';
import type { Setting } from './scenery.js';
import type { Cut } from './section.js';

const edgeLook = ({ plane }: Setting): Look => ({
  color: plane ? 'calmEdge' : 'solidEdge',
  width: 1.25,
});

export function drawBodies(layer: Layer, setting: Setting, activePart?: string): void {
  const { bodies, ghosts, plane } = setting;
  // Where two parts share a face, the active one is seen.
  const ordered = bodies.toSorted(
    (a, b) => Number(a.part === activePart) - Number(b.part === activePart),
  );
  for (const { mesh, part } of ordered) {
    const color = part === activePart ? 'solid' : 'otherSolid';
    const look = plane ? { color: 'calmSolid', relief: 0.3 } : { color };
    layer.add(mesh, shellGeometry, layer.materials.get('shaded', look));
    layer.lines(mesh.lines, edgeLook(setting));
  }
  for (const { mesh } of ghosts) {
    layer.add(
      mesh,
      shellGeometry,
      layer.materials.get('shaded', { color: 'calmSolid', relief: 0.5 }),
    );
    layer.lines(mesh.lines, { color: 'calmEdge' });
  }
}

/** Where round faces turn away from an eye that lies in a direction. */
export function drawContours(layer: Layer, setting: Setting, eye: Vector3): void {
  for (const { mesh } of setting.bodies) layer.lines(contourOf(mesh, eye), edgeLook(setting));
}

/** The stencil counts faces in and out along each line of sight. Where one is left open, the cap shows. */
export function drawCut(layer: Layer, setting: Setting, cut: Cut): void {
  const { materials } = layer;
  const { bodies, extent, plane } = setting;
  const counting = { colorWrite: false, depthWrite: false, depthTest: false, stencilWrite: true };
  const counts = [
    { ...counting, side: BackSide, stencilZPass: IncrementWrapStencilOp },
    { ...counting, side: FrontSide, stencilZPass: DecrementWrapStencilOp },
  ];
  for (const { mesh } of bodies) {
    for (const count of counts)
      layer.add(mesh, shellGeometry, materials.get('shaded', { color: 'solid' }, count));
    layer.lines(cutOutline(mesh, cut), { ...edgeLook(setting), isWhole: true });
  }
  const sheet = sheetOf(frameOfPlane(times(cut.normal, cut.offset), cut.normal), extent);
  const look = plane ? { color: 'calmSolid', relief: 0.35 } : { color: 'cap' };
  const capping = { stencilWrite: true, stencilFunc: NotEqualStencilFunc };
  layer.add(trianglesOf(sheet), filmGeometry, materials.get('hatched', look, capping));
  if (!plane) layer.lines(outlineOf(sheet), { color: 'accent', opacity: 0.55, isWhole: true });
}

export function drawGuides(layer: Layer, guides: readonly Guide[]): void {
  const fill = (some: Guide[], look: Look): void =>
    layer.film(
      some.flatMap(({ area }) => trianglesOf(area!)),
      look,
    );
  const stroke = (some: Guide[], look: Look): void =>
    layer.lines(
      some.flatMap(({ lines }) => lines),
      look,
    );
  const [planes, axes, points, regions, items] = ['plane', 'axis', 'point', 'region', 'curve'].map(
    (kind) => guides.filter(({ target }) => target.kind === kind),
  );
  const dots = items.filter(({ target }) => isDot(target));
  const curves = items.filter(({ target }) => !isDot(target));
  const real = curves.filter(({ isConstruction }) => !isConstruction);
  const construction = curves.filter(({ isConstruction }) => isConstruction);

  const datum = { color: 'datum', isWhole: true };
  fill(planes, { ...datum, opacity: 0.06 });
  stroke(planes, { ...datum, opacity: 0.6 });
  stroke(axes, { ...datum, width: 1.3 });
  stroke(axes, { ...datum, opacity: 0.5, dash: 8, showsThrough: true });
  stroke(points, { ...datum, width: 7, showsThrough: true });
  fill(regions, { color: 'region', opacity: 0.1 });
  stroke(construction, { color: 'free', opacity: 0.6, dash: 8 });
  stroke(real, { color: 'free', opacity: 0.25, showsThrough: true });
  stroke(real, { color: 'free', opacity: 0.85, width: 1.4 });
  stroke(dots, { color: 'free', width: 5 });
}
