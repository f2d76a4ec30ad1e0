export {
  buildDocument,
  solveDocument,
  type BuildDocumentOptions,
  type BuiltDocument,
  type PartReport,
} from './build.js';
export { InputError } from './errors.js';
export { describeConflicts, describeRedundancies } from './explain.js';
export { evaluateDocument, withSolution } from './solve.js';
export { stringifyDocument } from './stringify.js';
export type * from './types.js';
export { parseDocument, validateDocument } from './validate.js';
