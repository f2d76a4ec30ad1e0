import { extname } from 'node:path';
import { type BuiltDocument, InputError } from '../document/index.js';
import { count, showNumber } from '../document/wording.js';
import { type Product, writeStep, writeStl } from '../kernel/index.js';
import { shorten, title } from './summary.js';

/** By extension. */
const writers = new Map<string, (products: Product[]) => string | Uint8Array>([
  ['.step', writeStep],
  ['.stp', writeStep],
  ['.stl', (products) => writeStl(products.flatMap(({ solids }) => solids))],
]);

export const solidExtensions = [...writers.keys()];

export function isSolidFormat(path: string): boolean {
  return writers.has(extname(path).toLowerCase());
}

export function productsOf({ document, solids }: BuiltDocument): Product[] {
  return (document.parts ?? [])
    .map(({ id, label }) => ({ name: label || id, solids: Object.values(solids[id]) }))
    .filter((product) => product.solids.length > 0);
}

/** The content of a STEP or STL file. */
export function solidFile(path: string, built: BuiltDocument): string | Uint8Array {
  const products = productsOf(built);
  if (products.length === 0)
    throw new InputError('There is no solid to write. Add a part with a feature.', path);
  return writers.get(extname(path).toLowerCase())!(products);
}

export function hasFailedPart({ parts }: BuiltDocument): boolean {
  return Object.values(parts).some(({ status }) => status === 'failed');
}

/** A few lines for each part; or only for those that failed. */
export function summarizeParts(built: BuiltDocument, onlyFailed = false): string[] {
  return (built.document.parts ?? []).flatMap((part) => {
    const { status, volume, area, mass, features } = built.parts[part.id];
    if (onlyFailed && status !== 'failed') return [];
    const faults = features.flatMap(({ id, error }) => (error ? `${id}: ${error}` : []));
    const frozen = features.filter((feature) => feature.status === 'frozen').length;
    const sizes = [
      `${showNumber(volume)} mm³`,
      `${showNumber(area)} mm²`,
      ...(mass ? [`${showNumber(mass)} kg`] : []),
    ];
    const verdict = {
      built: 'built',
      frozen: `frozen, with ${count(frozen, 'stored solid')}`,
      failed: 'failed',
    }[status];
    const head = `${title(part)}: ${verdict}${status === 'failed' ? '' : `, ${sizes.join(', ')}`}`;
    return [head, ...shorten(faults).map((line) => `  ${line}`)];
  });
}
