import { Sketch, type SketchJSON, type Vector } from '../../solver2d/index.js';

export interface Subject {
  name: string;
  sketch: SketchJSON;
  /** A free point, which is hovered over and dragged. */
  grip: Vector;
}

const curvesEach = 5;
const [length, radius, pitch] = [20, 6, [44, 22]] as const;

/**
 * A grid of links, each a slot with a hole and three dimensions. With `tied`, each row is one
 * rigid piece, so that a drag moves a whole row; otherwise it moves one link.
 */
export function links(curves: number, tied: boolean): Subject {
  const sketch = new Sketch();
  const count = Math.round(curves / curvesEach);
  const columns = Math.ceil(Math.sqrt(count * 0.8));
  let previous: string | undefined;
  for (let index = 0; index < count; index++) {
    const [x, y] = [(index % columns) * pitch[0], Math.floor(index / columns) * pitch[1] + 15];
    const center = addLink(sketch, x, y);
    if (tied && previous && index % columns > 0) {
      sketch.constrain('horizontal', [previous, center]);
      sketch.constrain('distanceX', [previous, center], pitch[0]);
    }
    previous = center;
  }
  const grip: Vector = [pitch[0], pitch[1] + 15];
  return { name: tied ? 'a row moves' : 'a link moves', sketch: sketch.toJSON(), grip };
}

/** Returns the reference of its hole's centre. */
function addLink(sketch: Sketch, x: number, y: number): string {
  const [right, low, high] = [x + length, y - radius, y + radius];
  const outline = [
    sketch.segment([x, low], [right, low]),
    sketch.arc([right, y], [right, low], [right, high]),
    sketch.segment([right, high], [x, high]),
    sketch.arc([x, y], [x, high], [x, low]),
  ];
  const [bottom, far, , near] = outline;
  const hole = sketch.circle(`${near.id}.center`, radius / 2);
  outline.forEach((curve, k) =>
    sketch.constrain('tangent', [curve.end, outline[(k + 1) % 4].start]),
  );
  sketch.constrain('equal', [near, far]);
  sketch.constrain('horizontal', [bottom]);
  sketch.constrain('length', [bottom], length);
  sketch.constrain('radius', [far], radius);
  sketch.constrain('diameter', [hole], radius);
  return hole.center;
}
