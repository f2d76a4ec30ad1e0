/** A seeded generator of numbers in [0, 1). */
export function random(seed) {
  let state = seed * 7919 + 13;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  return Object.assign(next, {
    between: (low, high) => low + (high - low) * next(),
    below: (count) => Math.floor(next() * count),
    shuffled: (list) =>
      list
        .map((item) => [next(), item])
        .toSorted((a, b) => a[0] - b[0])
        .map(([, item]) => item),
  });
}

export const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
