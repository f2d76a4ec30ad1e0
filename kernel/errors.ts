/** Why a feature cannot be computed, in words for the person who made it. */
export class FeatureError extends Error {
  override readonly name: string = 'FeatureError';

  constructor(
    message: string,
    readonly details: {
      /** The name of a face, an edge, a vertex or a region that is gone, and can be picked again. */
      lost?: string;
      /** Where in space the fault is, such as the two sides of a gap. */
      places?: [number, number, number][];
    } = {},
  ) {
    super(message);
  }
}

/** A number for a message. */
export function show(value: number): string {
  return String(Number(value.toFixed(4)) || Number(value.toPrecision(2)));
}
