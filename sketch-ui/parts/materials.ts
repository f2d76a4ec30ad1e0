import type { DocumentPart } from '../../document/index.js';

export type Material = NonNullable<DocumentPart['material']>;

/** Typical densities, in kg/m³. */
export const materials: readonly Material[] = [
  { name: 'Aluminium', density: 2700 },
  { name: 'Steel', density: 7850 },
  { name: 'Stainless steel', density: 8000 },
  { name: 'Cast iron', density: 7200 },
  { name: 'Brass', density: 8500 },
  { name: 'Titanium', density: 4430 },
  { name: 'ABS', density: 1050 },
  { name: 'PLA', density: 1240 },
  { name: 'Nylon', density: 1140 },
];
