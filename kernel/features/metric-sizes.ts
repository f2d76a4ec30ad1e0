/** Holes for ISO metric screws with the coarse thread, in millimetres. */

export interface MetricSize {
  /** The tap drill, and the three clearance holes of ISO 273. */
  diameters: Record<'tap' | 'close' | 'normal' | 'loose', number>;
  /** For a socket head cap screw (ISO 4762). */
  counterbore: { diameter: number; depth: number };
  /** The diameter at the surface, for a head of 90° (ISO 10642). Outside M2 to M20 it is twice the size. */
  countersink: number;
}

type Row = [
  size: number,
  tap: number,
  close: number,
  normal: number,
  loose: number,
  counterbore: number,
  depth: number,
  countersink?: number,
];

const rows: Row[] = [
  [1.6, 1.25, 1.7, 1.8, 2, 3.5, 1.7],
  [2, 1.6, 2.2, 2.4, 2.6, 4.3, 2.1, 4.5],
  [2.5, 2.05, 2.7, 2.9, 3.1, 5, 3, 5.6],
  [3, 2.5, 3.2, 3.4, 3.6, 6, 3.4, 6.72],
  [3.5, 2.9, 3.7, 3.9, 4.2, 6.5, 3.9, 7.84],
  [4, 3.3, 4.3, 4.5, 4.8, 8, 4.4, 8.96],
  [5, 4.2, 5.3, 5.5, 5.8, 10, 5.4, 11.2],
  [6, 5, 6.4, 6.6, 7, 11, 6.4, 13.44],
  [8, 6.8, 8.4, 9, 10, 15, 8.6, 17.92],
  [10, 8.5, 10.5, 11, 12, 18, 10.6, 22.4],
  [12, 10.2, 13, 13.5, 14.5, 20, 12.6, 26.88],
  [14, 12, 15, 15.5, 16.5, 24, 14.6, 30.8],
  [16, 14, 17, 17.5, 18.5, 26, 16.6, 33.6],
  [18, 15.5, 19, 20, 21, 30, 18.6, 36.96],
  [20, 17.5, 21, 22, 24, 33, 20.6, 40.32],
  [22, 19.5, 23, 24, 26, 36, 22.8],
  [24, 21, 25, 26, 28, 40, 24.8],
  [27, 24, 28, 30, 32, 46, 28],
  [30, 26.5, 31, 33, 35, 50, 31],
  [33, 29.5, 34, 36, 38, 54, 34],
  [36, 32, 37, 39, 42, 58, 37],
];

export const metricSizes: ReadonlyMap<string, MetricSize> = new Map(
  rows.map(([size, tap, close, normal, loose, diameter, depth, countersink = 2 * size]) => [
    `M${size}`,
    { diameters: { tap, close, normal, loose }, counterbore: { diameter, depth }, countersink },
  ]),
);
