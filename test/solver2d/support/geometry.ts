/** Geometry for checking answers, which shares no code with the solver. */

export const DEGREE = Math.PI / 180;
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
export const plus = (a, b, factor = 1) => [a[0] + factor * b[0], a[1] + factor * b[1]];
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
export const cross = (a, b) => a[0] * b[1] - a[1] * b[0];
export const distance = (a, b) => Math.hypot(...minus(a, b));
export const unit = (a) => a.map((value) => value / Math.hypot(...a));
export const degreesBetween = (a, b) => (Math.atan2(cross(a, b), dot(a, b)) / DEGREE + 360) % 360;
export const turned = ([x, y], angle) => [
  x * Math.cos(angle) - y * Math.sin(angle),
  x * Math.sin(angle) + y * Math.cos(angle),
];

/** How far a point lies to the left of the line from a to b. */
export const leftOf = (a, b, point) => cross(unit(minus(b, a)), minus(point, a));

export const mirrored = (point, a, b) =>
  plus(point, turned(unit(minus(b, a)), Math.PI / 2), -2 * leftOf(a, b, point));

function basis(knots, i, degree, t) {
  if (degree === 0) return knots[i] <= t && t < knots[i + 1] ? 1 : 0;
  const rise = (k) =>
    knots[k + degree] > knots[k] ? (t - knots[k]) / (knots[k + degree] - knots[k]) : 0;
  const fall = knots[i + degree + 1] > knots[i + 1] ? 1 - rise(i + 1) : 0;
  return rise(i) * basis(knots, i, degree - 1, t) + fall * basis(knots, i + 1, degree - 1, t);
}

function splinePoint({ controlPoints, degree = 3, knots, weights, closed }, share) {
  const n = controlPoints.length;
  const count = closed ? n + degree : n;
  const uniform = (k) =>
    closed ? (k - degree) / n : Math.min(Math.max((k - degree) / (n - degree), 0), 1);
  const all = knots ?? Array.from({ length: count + degree + 1 }, (_, k) => uniform(k));
  const t = all[degree] + (all[count] - all[degree]) * Math.min(Math.max(share, 0), 1 - 1e-15);
  let [sum, total] = [[0, 0], 0];
  for (let i = 0; i < count; i++) {
    const weight = basis(all, i, degree, t) * (weights?.[i % n] ?? 1);
    [sum, total] = [plus(sum, controlPoints[i % n], weight), total + weight];
  }
  return sum.map((value) => value / total);
}

function conicPoint(item, share) {
  const { center, start, end, type } = item;
  const radius = item.radius ?? (type === 'arc' ? distance(center, start) : undefined);
  const [a, b, angle] = [
    item.majorRadius ?? radius,
    item.minorRadius ?? radius,
    (item.angle ?? 0) * DEGREE,
  ];
  const parameter = (point) => {
    const [u, v] = turned(minus(point, center), -angle);
    return type === 'hyperbola' ? Math.asinh(v / b) : Math.atan2(v / b, u / a);
  };
  let [from, to] = start ? [parameter(start), parameter(end)] : [0, 2 * Math.PI];
  if (type !== 'hyperbola' && to <= from) to += 2 * Math.PI;
  const t = from + share * (to - from);
  const [f, g] = type === 'hyperbola' ? [Math.cosh, Math.sinh] : [Math.cos, Math.sin];
  return plus(center, turned([a * f(t), b * g(t)], angle));
}

function parabolaPoint({ vertex, focus, start, end }, share) {
  const [from, to] = [start, end].map((point) => leftOf(vertex, focus, point));
  const y = from + share * (to - from);
  const [x, v] = minus(focus, vertex);
  return plus(vertex, turned([(y * y) / (4 * distance(vertex, focus)), y], Math.atan2(v, x)));
}

/** The point at a share of a curve's parameter. Its points must be given as coordinates. */
export function pointOn(item, share) {
  if (item.type === 'segment') return plus(item.start, minus(item.end, item.start), share);
  if (item.type === 'line') return plus(item.point, unit(item.direction), 400 * (share - 0.5));
  if (item.type === 'spline') return splinePoint(item, share);
  return item.type === 'parabola' ? parabolaPoint(item, share) : conicPoint(item, share);
}

/** The first and second derivatives, from one-sided differences. */
export function derivatives(item, share) {
  const h = share > 0.5 ? -1e-4 : 1e-4;
  const points = [0, 1, 2, 3].map((k) => pointOn(item, share + k * h));
  const mix = (factors, power) =>
    factors.reduce((sum, f, k) => plus(sum, points[k], f / h ** power), [0, 0]);
  return [mix([-11 / 6, 3, -1.5, 1 / 3], 1), mix([2, -5, 4, -1], 2)];
}

export const tangentOf = (item, share) => unit(derivatives(item, share)[0]);

export function curvatureOf(item, share) {
  const [first, second] = derivatives(item, share);
  return cross(first, second) / Math.hypot(...first) ** 3;
}

export function lengthOf(item, upTo = 1) {
  const chords = (count) => {
    let sum = 0;
    for (let k = 0; k < count; k++)
      sum += distance(pointOn(item, (upTo * k) / count), pointOn(item, (upTo * (k + 1)) / count));
    return sum;
  };
  return (4 * chords(2000) - chords(1000)) / 3;
}

/** The share in [0, 1] at which f is least: a coarse scan, then golden sections. */
export function leastAt(f, samples = 60) {
  const values = Array.from({ length: samples + 1 }, (_, k) => f(k / samples));
  const best = values.indexOf(Math.min(...values));
  let [low, high] = [Math.max(best - 1, 0) / samples, Math.min(best + 1, samples) / samples];
  while (high - low > 1e-11) {
    const third = 0.382 * (high - low);
    if (f(low + third) < f(high - third)) high -= third;
    else low += third;
  }
  return low;
}

export const nearestShare = (item, point) =>
  leastAt((share) => distance(pointOn(item, share), point));
export const gapTo = (item, point) => distance(pointOn(item, nearestShare(item, point)), point);

/** The least distance between two curves, and the sine of the angle between them there. */
export function approach(a, b) {
  const share = leastAt((s) => gapTo(b, pointOn(a, s)), 40);
  const point = pointOn(a, share);
  const sine = cross(tangentOf(a, share), tangentOf(b, nearestShare(b, point)));
  return { gap: gapTo(b, point), sine: Math.abs(sine) };
}
