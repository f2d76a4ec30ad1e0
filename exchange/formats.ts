import type { Format } from './format.js';
import { freecad } from './freecad/index.js';
import { json } from './json/index.js';

// prettier-ignore
export const formats: readonly Format[] = [
  json,
  freecad,
];
