/** How solids, sections and guides look. */
import { BackSide, DecrementWrapStencilOp, FrontSide, IncrementWrapStencilOp } from 'three';
import { NotEqualStencilFunc } from 'three';
import { frameOfPlane, times } from '../../kernel/space.js';
import { cutOutline, filmGeometry, shellGeometry, trianglesOf } from './geometry.js';
import { type Guide, outlineOf, sheetOf } from './guides.js';
import type { Layer } from './layer.js';
import type { Look } from './materials.js';
import type { Setting } from './scenery.js';
import type { Cut } from './section.js';

const edgeLook = ({ plane }: Setting): Look => ({
  color: plane ? 'calmEdge' : 'solidEdge',
  width: 1.15,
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

export const isDot = ({ target }: Guide): boolean =>
  target.kind === 'point' || target.form === 'point';

export function drawGuides(layer: Layer, guides: readonly Guide[]): void {
  const ofKind = (kind: string): Guide[] => guides.filter(({ target }) => target.kind === kind);
  const fill = (some: Guide[], look: Look): void =>
    layer.film(
      some.flatMap(({ area }) => trianglesOf(area!)),
      { ...look, isWhole: true },
    );
  const stroke = (some: Guide[], look: Look): void =>
    layer.lines(
      some.flatMap(({ lines }) => lines),
      { ...look, isWhole: true },
    );
  const curves = ofKind('curve').filter((guide) => !isDot(guide));

  fill(ofKind('plane'), { color: 'datum', opacity: 0.06 });
  stroke(ofKind('plane'), { color: 'datum', opacity: 0.6 });
  fill(ofKind('region'), { color: 'region', opacity: 0.1 });
  stroke(ofKind('axis'), { color: 'datum', width: 1.3 });
  stroke(ofKind('axis'), { color: 'datum', opacity: 0.5, dash: 8, showsThrough: true });
  stroke(
    curves.filter(({ isConstruction }) => isConstruction),
    { color: 'free', opacity: 0.6, dash: 8 },
  );
  stroke(
    curves.filter(({ isConstruction }) => !isConstruction),
    { color: 'free', opacity: 0.85, width: 1.4 },
  );
  stroke(ofKind('curve').filter(isDot), { color: 'free', width: 5 });
  stroke(ofKind('point'), { color: 'datum', width: 7, showsThrough: true });
}
