/** Operations on dense vectors, and the arrays of indices that describe sparse ones. */

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function norm(a: Float64Array): number {
  return Math.sqrt(dot(a, a));
}

/** The largest magnitude in `a`; NaN if `a` holds one. */
export function largest(a: Float64Array): number {
  let most = 0;
  for (let i = 0; i < a.length; i++) most = Math.max(most, Math.abs(a[i]));
  return most;
}

/** target += factor × a */
export function addScaled(target: Float64Array, factor: number, a: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * a[i];
}

export function rescale(target: Float64Array, factor: number): void {
  for (let i = 0; i < target.length; i++) target[i] *= factor;
}

/** Fills `target` with numbers in ±[0.25, 1] that look random and are the same on every run. */
export function scatter(target: Float64Array, seed: number): Float64Array {
  for (let i = 0; i < target.length; i++) {
    let hash = Math.imul(i + 1, 0x9e3779b1) ^ Math.imul(seed + 1, 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 16), 0x7feb352d);
    hash = Math.imul(hash ^ (hash >>> 15), 0x846ca68b);
    hash ^= hash >>> 16;
    target[i] = (hash & 1 ? 1 : -1) * (0.25 + (0.75 * (hash >>> 1)) / 2 ** 31);
  }
  return target;
}

/** A plain array of small integers, which is quicker to make than a typed one. */
export function filled(length: number, value: number): number[] {
  const array: number[] = [];
  for (let i = 0; i < length; i++) array.push(value);
  return array;
}

/** Many lists in two arrays: list k is `items[start[k]]` up to, but not, `items[start[k + 1]]`. */
export interface Lists {
  start: number[];
  items: number[];
}

/** Sorts the indices of `keys` into one list for each key below `count`. Negative keys drop out. */
export function groupByKey(keys: readonly number[], count: number): Lists {
  const start = filled(count + 1, 0);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) start[keys[i]]++;
  for (let key = 0; key < count; key++) start[key + 1] += start[key];
  const items = filled(start[count], 0);
  for (let i = keys.length - 1; i >= 0; i--) if (keys[i] >= 0) items[--start[keys[i]]] = i;
  return { start, items };
}
