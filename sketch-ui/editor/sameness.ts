/** Whether two pieces of plain data are equal. A field that is undefined counts as absent. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const [first, second] = [a as Record<string, unknown>, b as Record<string, unknown>];
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((entry, index) => isSame(entry, b[index]));
  }
  for (const key in first) if (!isSame(first[key], second[key])) return false;
  for (const key in second) if (second[key] !== undefined && first[key] === undefined) return false;
  return true;
}

export function byId<Entry extends { id: string }>(entries: readonly Entry[]): Map<string, Entry> {
  const map = new Map<string, Entry>();
  for (const entry of entries) map.set(entry.id, entry);
  return map;
}

/** The new version of each old entry, which is the old object wherever they are equal. */
export function renewed<Entry extends { id: string }>(
  old: readonly Entry[],
  fresh: readonly Entry[],
): Entry[] {
  const versions = byId(fresh);
  return old.map((entry) => {
    const version = versions.get(entry.id)!;
    return isSame(entry, version) ? entry : version;
  });
}
