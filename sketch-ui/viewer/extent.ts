import type { Box } from '../../kernel/plane/plane.js';
import * as space from '../../kernel/space.js';
import type { Frame, Vector3 } from '../../kernel/space.js';

/** The size of the stage, in millimetres, while there is nothing on it. */
const emptySize = 100;
const ends = [-emptySize / 2, emptySize / 2];
const emptyRoom = ends.flatMap((x) => ends.flatMap((y) => ends.flatMap((z) => [x, y, z])));

/** The room that some points take up. */
export class Extent {
  readonly center: Vector3;
  /** The diagonal of its box. */
  readonly size: number;
  private readonly clouds: readonly ArrayLike<number>[];

  /** Each cloud has three numbers a point. */
  constructor(clouds: readonly ArrayLike<number>[]) {
    const hasRoom = clouds.some(({ length }) => length > 3);
    this.clouds = hasRoom ? clouds : [emptyRoom];
    const ranges = [...space.standardAxes.values()].map(({ direction }) => this.along(direction));
    this.center = ranges.map(([least, most]) => (least + most) / 2) as Vector3;
    this.size = Math.hypot(...ranges.map(([least, most]) => most - least)) || emptySize;
  }

  /** A length that is too small to see, and yet outlasts the rounding of a mesh. */
  get hair(): number {
    return 1e-5 * (this.size + space.length(this.center));
  }

  along([x, y, z]: Vector3): [least: number, most: number] {
    let [least, most] = [Infinity, -Infinity];
    for (const cloud of this.clouds) {
      for (let k = 0; k < cloud.length; k += 3) {
        const reach = x * cloud[k] + y * cloud[k + 1] + z * cloud[k + 2];
        if (reach < least) least = reach;
        if (reach > most) most = reach;
      }
    }
    return [least, most];
  }

  /** Its shadow on a frame's plane, with a margin. */
  boxIn(frame: Frame, margin = 0): Box {
    const [[minX, maxX], [minY, maxY]] = space
      .motionOf(frame)
      .slice(0, 2)
      .map((axis) => this.along(axis).map((reach) => reach - space.dot(axis, frame.origin)));
    return { minX: minX - margin, minY: minY - margin, maxX: maxX + margin, maxY: maxY + margin };
  }
}
