import * as space from '../../kernel/space.js';
import type { Frame, Vector3 } from '../../kernel/space.js';
import type { Vector } from '../../solver2d/index.js';
import type { Camera } from '../editor/camera.js';

/** In radians: how far round from the front one stands, and how far above the XY plane. */
export type Heading = [azimuth: number, elevation: number];

/** Z is up, whatever the heading. */
export function frameFrom([azimuth, elevation]: Heading): Frame {
  const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
  const level = Math.cos(elevation);
  return {
    origin: [0, 0, 0],
    z: [level * sin, -level * cos, Math.sin(elevation)],
    x: [cos, sin, 0],
  };
}

/** From straight above or below, X runs to the right. */
export function headingFrom([x, y, z]: Vector3): Heading {
  const level = Math.hypot(x, y);
  return [level < 1e-9 ? 0 : Math.atan2(x, -y), Math.atan2(z, level)];
}

/** A parallel view of space: a flat camera over a plane, whose normal points at the eye. */
export class Viewpoint {
  /** For the screen's x and y, and the height towards the eye: three factors and a constant. */
  readonly rows: number[][];

  constructor(
    readonly frame: Frame,
    readonly camera: Camera,
  ) {
    const [x, y, z] = space.motionOf(frame);
    const [left, down, height] = space.toLocal(frame, [0, 0, 0]);
    const origin = camera.toScreen([left, down]);
    this.rows = [
      [...space.times(x, camera.scale), origin[0]],
      [...space.times(y, -camera.scale), origin[1]],
      [...z, height],
    ];
  }

  /** The point at `start` in a list of coordinates: on the screen, and with its height. */
  project(numbers: ArrayLike<number>, start = 0): Vector3 {
    const [x, y, z] = [numbers[start], numbers[start + 1], numbers[start + 2]];
    const [a, b, c] = this.rows;
    return [
      a[0] * x + a[1] * y + a[2] * z + a[3],
      b[0] * x + b[1] * y + b[2] * z + b[3],
      c[0] * x + c[1] * y + c[2] * z + c[3],
    ];
  }

  toScreen(point: Vector3): Vector {
    const [x, y] = this.project(point);
    return [x, y];
  }

  toSpace(screen: Vector, height = 0): Vector3 {
    return space.toSpace(this.frame, this.camera.toSketch(screen), height);
  }

  /** The height at which the line of sight meets a plane; not finite if it is seen edge-on. */
  heightOn(screen: Vector, point: Vector3, normal: Vector3): number {
    const gap = space.minus(point, this.toSpace(screen));
    return space.dot(gap, normal) / space.dot(this.frame.z, normal);
  }

  /** With `pivot` staying where it is on the screen. */
  turned(frame: Frame, pivot: Vector3): Viewpoint {
    const swung = new Viewpoint(frame, this.camera).toScreen(pivot);
    return new Viewpoint(frame, this.camera.panned(swung, this.toScreen(pivot)));
  }
}
