/** Sketches as the app draws them: with counted ids, and a constraint for each join. */

/** A closed outline of `segment1`, `segment2` and so on. */
export function outline(corners, more = []) {
  const next = (index) => (index + 1) % corners.length;
  return {
    geometry: corners.map((start, index) => ({
      id: `segment${index + 1}`,
      type: 'segment',
      start,
      end: corners[next(index)],
    })),
    constraints: [
      ...corners.map((_, index) => ({
        id: `coincident${index + 1}`,
        type: 'coincident',
        on: [`segment${index + 1}.end`, `segment${next(index) + 1}.start`],
      })),
      ...more,
    ],
  };
}

export const onSide = (type, side, fields = {}) => ({
  id: `${type}${side}`,
  type,
  on: [`segment${side}`],
  ...fields,
});

/** 60 by 40, from (10, 10). */
export const rectangle = (...more) =>
  outline(
    [
      [10, 10],
      [70, 10],
      [70, 50],
      [10, 50],
    ],
    [
      onSide('horizontal', 1),
      onSide('vertical', 2),
      onSide('horizontal', 3),
      onSide('vertical', 4),
      ...more,
    ],
  );

/** Of sides 30, 40 and 50, each with its length. */
export const triangle = outline(
  [
    [0, 0],
    [30, 0],
    [30, 40],
  ],
  [30, 40, 50].map((value, index) => onSide('length', index + 1, { value })),
);
