/** An arm of length 50 that turns about the origin, over a base that is fully defined. */
export const arm = {
  id: 'arm',
  geometry: [
    { id: 'arm', type: 'segment', start: [0, 0], end: [30, 40] },
    { id: 'base', type: 'segment', start: [-60, -60], end: [60, -60] },
    { id: 'disc', type: 'circle', center: [-40, 30], radius: 10 },
  ],
  constraints: [
    { id: 'pivot', type: 'coincident', on: ['arm.start', 'origin'] },
    { id: 'reach', type: 'length', on: ['arm'], value: 50 },
    { id: 'ground', type: 'fixed', on: ['base'] },
    { id: 'size', type: 'radius', on: ['disc'], value: 10 },
  ],
};

export const conflicting = {
  ...arm,
  id: 'conflicting',
  constraints: [...arm.constraints, { id: 'longer', type: 'length', on: ['arm'], value: 70 }],
};

/** One of each kind of curve, unconstrained. */
export const everyCurve = {
  id: 'everyCurve',
  geometry: [
    { id: 'line', type: 'line', point: [0, -40], direction: [10, 1], construction: true },
    { id: 'segment', type: 'segment', start: [0, 0], end: [20, 20] },
    { id: 'circle', type: 'circle', center: [50, 10], radius: 10 },
    { id: 'arc', type: 'arc', center: [90, 0], start: [105, 0], end: [75, 0] },
    {
      id: 'ellipse',
      type: 'ellipse',
      center: [10, 50],
      majorRadius: 20,
      minorRadius: 10,
      angle: 0,
    },
    {
      id: 'ellipticalArc',
      type: 'ellipticalArc',
      center: [60, 45],
      majorRadius: 20,
      minorRadius: 10,
      angle: 0,
      start: [80, 45],
      end: [40, 45],
    },
    {
      id: 'hyperbola',
      type: 'hyperbola',
      center: [95, 50],
      majorRadius: 12,
      minorRadius: 16,
      angle: 0,
      start: [110, 38],
      end: [110, 62],
    },
    {
      id: 'parabola',
      type: 'parabola',
      vertex: [10, 80],
      focus: [10, 85],
      start: [-10, 100],
      end: [30, 100],
    },
    {
      id: 'spline',
      type: 'spline',
      controlPoints: [
        [50, 80],
        [60, 104],
        [90, 104],
        [100, 80],
      ],
    },
  ],
  constraints: [],
};

/** A place on each of those curves, from its equation. */
export const onEveryCurve = {
  line: [1000, 60],
  segment: [10, 10],
  circle: [56, 18],
  arc: [99, 12],
  ellipse: [22, 58],
  ellipticalArc: [72, 53],
  hyperbola: [108, 50 + 20 / 3],
  parabola: [20, 85],
  spline: [75, 98],
};
