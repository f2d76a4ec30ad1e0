/** The eight-point Gauss–Legendre rule on [0, 1], as pairs of place and weight. */
export const GAUSS_RULE: readonly (readonly [number, number])[] = [
  [0.1834346424956498, 0.362683783378362],
  [0.525532409916329, 0.3137066458778873],
  [0.7966664774136267, 0.2223810344533745],
  [0.9602898564975363, 0.1012285362903763],
].flatMap(([place, weight]) => [
  [(1 - place) / 2, weight / 2] as const,
  [(1 + place) / 2, weight / 2] as const,
]);
