export type SketchErrorCode =
  | 'invalid-field'
  | 'unknown-type'
  | 'duplicate-id'
  | 'unknown-reference'
  | 'circular-reference'
  | 'wrong-geometry';

/** Input that the solver refuses. The sketch is left as it was. */
export class SketchError extends Error {
  override readonly name = 'SketchError';

  constructor(
    readonly code: SketchErrorCode,
    message: string,
    /** The item or constraint at fault. */
    readonly id?: string,
    /** Its field at fault. */
    readonly field?: string,
  ) {
    super(message);
  }
}
