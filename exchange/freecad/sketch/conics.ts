import type { Vector } from '../../../solver2d/json.js';
import { Unsupported } from '../unsupported.js';
import type { Element } from '../xml.js';
import { toDegrees, type Shape } from './shape.js';

/** The axes in which a conic has its standard equation. */
class ConicFrame {
  readonly center: Vector;
  /** The direction of the first axis, in radians. */
  readonly angle: number;
  /** -1 where the normal points down, so that the curve runs clockwise. */
  private readonly sense: number;

  constructor(private readonly element: Element) {
    const normal = ['NormalX', 'NormalY', 'NormalZ'].map((name) => element.number(name));
    this.center = [element.number('CenterX'), element.number('CenterY')];
    this.sense = normal[2] < 0 ? -1 : 1;
    // `AngleXU` turns about the normal, from the axis that OpenCascade derives from the normal:
    // x or -x, but y or -y if rounding has left the normal further off in y than in x.
    const quarterTurns = Math.abs(normal[1]) > Math.abs(normal[0]) ? 1 : 0;
    const reference = ((this.sense < 0 ? quarterTurns + 2 : quarterTurns) * Math.PI) / 2;
    this.angle = reference + this.sense * element.number('AngleXU', 0);
  }

  point([along, across]: Vector): Vector {
    const [cos, sin] = [Math.cos(this.angle), Math.sin(this.angle)];
    const left = this.sense * across;
    return [this.center[0] + along * cos - left * sin, this.center[1] + along * sin + left * cos];
  }

  /** FreeCAD's constraints name the ends of a clockwise arc as if it ran counter-clockwise. */
  ends(curve: (parameter: number) => Vector): { start: Vector; end: Vector } {
    const first = this.point(curve(this.element.number('StartAngle')));
    const last = this.point(curve(this.element.number('EndAngle')));
    return this.sense > 0 ? { start: first, end: last } : { start: last, end: first };
  }
}

/** FreeCAD's solver can shrink a curve to nothing, and the file is then saved that way. */
function readSize(element: Element, attribute: string): number {
  const size = element.number(attribute);
  if (size < 0) element.refuse(`has a negative ${attribute}`);
  if (size === 0) throw new Unsupported('it has shrunk to nothing');
  return size;
}

interface CentralConic {
  center: Vector;
  majorRadius: number;
  minorRadius: number;
  angle: number;
}

function readCentralConic(element: Element, frame: ConicFrame): CentralConic {
  return {
    center: frame.center,
    majorRadius: readSize(element, 'MajorRadius'),
    minorRadius: readSize(element, 'MinorRadius'),
    angle: toDegrees(frame.angle),
  };
}

export function readCircle(element: Element): Shape {
  const center: Vector = [element.number('CenterX'), element.number('CenterY')];
  return { type: 'circle', center, radius: readSize(element, 'Radius') };
}

export function readArc(element: Element): Shape {
  const frame = new ConicFrame(element);
  const radius = readSize(element, 'Radius');
  const ends = frame.ends((t) => [radius * Math.cos(t), radius * Math.sin(t)]);
  return { type: 'arc', center: frame.center, ...ends };
}

export function readEllipse(element: Element): Shape {
  return { type: 'ellipse', ...readCentralConic(element, new ConicFrame(element)) };
}

export function readEllipticalArc(element: Element): Shape {
  const frame = new ConicFrame(element);
  const conic = readCentralConic(element, frame);
  const { majorRadius, minorRadius } = conic;
  const ends = frame.ends((t) => [majorRadius * Math.cos(t), minorRadius * Math.sin(t)]);
  return { type: 'ellipticalArc', ...conic, ...ends };
}

export function readHyperbola(element: Element): Shape {
  const frame = new ConicFrame(element);
  const conic = readCentralConic(element, frame);
  const { majorRadius, minorRadius } = conic;
  const ends = frame.ends((t) => [majorRadius * Math.cosh(t), minorRadius * Math.sinh(t)]);
  return { type: 'hyperbola', ...conic, ...ends };
}

export function readParabola(element: Element): Shape {
  const frame = new ConicFrame(element);
  const focal = readSize(element, 'Focal');
  const ends = frame.ends((t) => [(t * t) / (4 * focal), t]);
  return { type: 'parabola', vertex: frame.center, focus: frame.point([focal, 0]), ...ends };
}
