/**
 * What the app can ask about the present solids, with `Builder.ask`. Each entry runs in the worker.
 * It takes and gives plain data, and may throw a `FeatureError`.
 */
import type { BuildResult } from '../../kernel/kernel.js';
import { find } from '../../kernel/naming/lookup.js';
import type { Solid } from '../../kernel/occt/solid.js';
import type { Model } from '../../kernel/history/types.js';
import { inquiries } from './inquiries.js';
import type { Moment } from './results.js';

export interface Present {
  build: BuildResult;
  model: Required<Model>;
  /** By the serial of a body that is shown. */
  solids: Map<number, Solid>;
  /** By body id. */
  bodiesAt(moment: Moment): Map<string, Solid>;
}

export const queries = {
  ...inquiries,

  /** The indices of the elements of a body that a name now stands for. */
  locate({ solids }: Present, serial: number, name: string): number[] {
    const solid = solids.get(serial);
    return solid ? find(solid, name).map(({ index }) => index) : [];
  },
} satisfies Record<string, (present: Present, ...input: never[]) => unknown>;

export type QueryName = keyof typeof queries;
export type QueryInput<Name extends QueryName> =
  Parameters<(typeof queries)[Name]> extends [Present, ...infer Input] ? Input : never;
export type Answer<Name extends QueryName> = ReturnType<(typeof queries)[Name]>;
