/** Times a full rebuild beside an edit of the last feature, and watches memory over many rebuilds. */
import {
  type FeatureJSON,
  Kernel,
  measureSolids,
  type Model,
  type SketchInput,
} from '../../kernel/index.js';
import { memorySize } from '../../kernel/occt/runtime.js';
import type { GeometryJSON, Vector } from '../../solver2d/index.js';
import { median } from '../statistics.js';

const [width, depth, height, radius] = [130, 110, 10, 4];

/** A plate, and then pockets and bosses in turn, each sketched on its top. */
function plate(count: number, lastSize: number): { model: Model; volume: number } {
  const corners: Vector[] = [
    [0, 0],
    [width, 0],
    [width, depth],
    [0, depth],
  ];
  const geometry = corners.map((start, k): GeometryJSON => ({
    id: `side${k}`,
    type: 'segment',
    start,
    end: corners[(k + 1) % 4],
  }));
  const sketches: SketchInput[] = [{ id: 'outline', geometry, constraints: [] }];
  const features: FeatureJSON[] = [
    { id: 'pad', type: 'extrude', sketch: 'outline', distance: height },
  ];
  let volume = width * depth * height;
  for (let k = 1; k < count; k++) {
    const [id, center]: [string, Vector] = [
      `round${k}`,
      [15 + 20 * (k % 6), 15 + 20 * Math.floor(k / 6)],
    ];
    const distance = (k % 2 ? -1 : 1) * (k === count - 1 ? lastSize : 5);
    sketches.push({
      id,
      plane: 'pad.end',
      geometry: [{ id: 'rim', type: 'circle', center, radius }],
      constraints: [],
    });
    features.push({
      id,
      type: 'extrude',
      sketch: id,
      distance,
      operation: distance < 0 ? 'cut' : 'add',
    });
    volume += Math.PI * radius ** 2 * distance;
  }
  return { model: { sketches, parts: [{ id: 'plate', features }] }, volume };
}

/** Milliseconds. The answer is checked afterwards. */
async function timeBuild(kernel: Kernel, count: number, lastSize: number): Promise<number> {
  const { model, volume } = plate(count, lastSize);
  const start = performance.now();
  const { parts } = await kernel.build(model);
  const time = performance.now() - start;
  const built = measureSolids([...parts.get('plate')!.state.bodies.values()]).volume;
  if (Math.abs(built / volume - 1) > 1e-8)
    throw new Error(`The volume is ${built}, not ${volume}.`);
  return time;
}

const [full, edits]: number[][] = [[], []];
for (let round = 0; round < 6; round++) {
  const kernel = new Kernel();
  full.push(await timeBuild(kernel, 30, 5));
  edits.push(await timeBuild(kernel, 30, 6));
}
const [whole, edit] = [full, edits].map((times) => median(times.slice(1)));
console.log(
  `30 features: ${whole.toFixed(0)} ms for all, and ${edit.toFixed(0)} ms after an edit of the last.`,
);
console.log(`The edit takes 1/${(whole / edit).toFixed(1)} of the time.\n`);

console.log('rebuilds   wasm memory   process');
const kernel = new Kernel();
for (let round = 1; round <= 1000; round++) {
  await timeBuild(kernel, 4, 1 + round / 200);
  if (round % 250 !== 0 && round !== 1) continue;
  const sizes = [memorySize(), process.memoryUsage().rss].map((bytes) =>
    `${(bytes / 1e6).toFixed(0)} MB`.padStart(12),
  );
  console.log(String(round).padStart(8) + sizes.join(''));
}
