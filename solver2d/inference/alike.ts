/** Pairs each item with the first of its kind: one whose key is within `tolerance` of its own. */
export function* alike<T>(
  items: readonly T[],
  keyOf: (item: T) => number,
  tolerance: number,
  period = 0,
): Generator<[T, T]> {
  const keyed = items.map((item) => ({ item, key: keyOf(item) })).toSorted((a, b) => a.key - b.key);
  const sorted = period > 0 ? cutAtWidestGap(keyed, period) : keyed;
  let first = sorted[0];
  for (const each of sorted.slice(1)) {
    if (each.key - first.key <= tolerance) yield [first.item, each.item];
    else first = each;
  }
}

/** Unrolls sorted keys that lie on a circle, so that neighbours across the seam stay neighbours. */
function cutAtWidestGap<T>(
  sorted: { item: T; key: number }[],
  period: number,
): { item: T; key: number }[] {
  const gapBefore = (index: number): number =>
    sorted[index].key - sorted.at(index - 1)!.key + (index === 0 ? period : 0);
  let cut = 0;
  for (let index = 1; index < sorted.length; index++) {
    if (gapBefore(index) > gapBefore(cut)) cut = index;
  }
  const carried = sorted.slice(0, cut).map(({ item, key }) => ({ item, key: key + period }));
  return [...sorted.slice(cut), ...carried];
}
