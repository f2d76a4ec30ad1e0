/** The feature kernel. OpenCascade is loaded at the first build. */
export { FeatureError } from './errors.js';
export type { FeatureJSON, Reference } from './features/fields.js';
export type { BuildOptions, Progress } from './history/build.js';
export type { FeatureReport, Model, PartInput, SketchInput } from './history/types.js';
export { Kernel, type BuildResult } from './kernel.js';
export { measureBetween, measureElement, measureSolids } from './measures.js';
export type { ElementMeasures, Measures, PairMeasures } from './measures.js';
export { find, nameOf } from './naming/lookup.js';
export type { Element, Solid } from './occt/solid.js';
export { writeStep, type Product } from './occt/step.js';
export { writeStl } from './occt/stl.js';
export type { Frame, Vector3 } from './space.js';
