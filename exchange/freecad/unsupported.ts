/** Something valid in FreeCAD that has no counterpart here. Its message is a clause saying why. */
export class Unsupported extends Error {}

/** The result of `work`, or the `Unsupported` that it threw. */
export function attempt<Result>(work: () => Result): Result | Unsupported {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unsupported) return error;
    throw error;
  }
}
