import { InputError } from '../../../document/errors.js';
import { FeatureError } from '../../../kernel/errors.js';
import { guarded, KernelCrash } from '../../../kernel/occt/runtime.js';
import { SketchError } from '../../../solver2d/index.js';
import { Unsupported } from '../unsupported.js';

/** The result of work that may call the kernel, or why there is none. After a crash, build again. */
export function tried<Result>(work: () => Result): Result | Unsupported {
  try {
    return guarded('Its shapes could not be examined.', work);
  } catch (error) {
    if (error instanceof Unsupported) return error;
    const kinds = [FeatureError, KernelCrash, InputError, SketchError];
    if (!kinds.some((kind) => error instanceof kind)) throw error;
    return new Unsupported(failure((error as Error).message));
  }
}

/** The same, where the reason does not matter. */
export function ifPossible<Result>(work: () => Result): Result | undefined {
  const result = tried(work);
  return result instanceof Unsupported ? undefined : result;
}

/** A sentence of the kernel's as a clause. */
export function failure(sentence: string): string {
  return `it fails here (${sentence.replace(/\.$/, '')})`;
}
