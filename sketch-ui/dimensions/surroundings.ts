import type { Vector } from '../../solver2d/index.js';
import type { Camera } from '../editor/camera.js';
import type { Scene } from '../editor/scene.js';
import { between, type Box, boxAround, contains, corners } from '../../kernel/plane/plane.js';
import { dot, leftOf } from '../../kernel/plane/plane.js';
import { step } from './subjects/drafting.js';
import type { Surroundings } from './subjects/subject.js';

/** How far from a dimension the outline is looked for, in pixels. */
const horizon = 900;

const boundsOf = new WeakMap<Scene, Box>();

/** Tells the outside of a sketch from its inside. Construction geometry does not count. */
export class Outline implements Surroundings {
  readonly middle: Vector;
  /** Whether the whole sketch is in view, so that its labels should be too. */
  readonly isInView: boolean;

  constructor(
    private readonly scene: Scene,
    private readonly camera: Camera,
  ) {
    const bounds = boundsOf.get(scene) ?? scene.bounds() ?? boxAround([[0, 0]]);
    boundsOf.set(scene, bounds);
    this.middle = between(...corners(bounds), 0.5);
    this.isInView = corners(bounds).every((corner) => contains(camera.visible(), corner));
  }

  depth(at: Vector, outward: Vector, half: number): number {
    const pixel = 1 / this.camera.scale;
    const left = leftOf(outward);
    const mouth = [step(at, left, half), step(at, left, -half)];
    const strip = boxAround([...mouth, ...mouth.map((end) => step(end, outward, horizon * pixel))]);
    const [baseAside, baseOut] = [dot(at, left), dot(at, outward)];
    let depth = 0;
    for (const shape of this.scene.near(strip)) {
      if (shape.kind !== 'curve' || shape.construction || !shape.box) continue;
      let [lastAside, lastOut] = [NaN, NaN];
      for (const point of shape.polyline(pixel)) {
        const [aside, out] = [dot(point, left) - baseAside, dot(point, outward) - baseOut];
        if (Math.abs(aside) <= half) depth = Math.max(depth, out);
        for (let side = -1; side <= 1; side += 2) {
          const share = (side * half - lastAside) / (aside - lastAside);
          if (share > 0 && share < 1) depth = Math.max(depth, lastOut + share * (out - lastOut));
        }
        [lastAside, lastOut] = [aside, out];
      }
    }
    return depth;
  }
}
