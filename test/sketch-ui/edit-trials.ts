/** Makes one edit at a random place, and lists the promises that it breaks. */
import { cornerAt } from '../../sketch-ui/edits/corner.js';
import { gapToSketch } from './modifying.js';

const curvesOf = (app) => app.editor.state.sketch.scene.shapes.filter(({ box }) => box);
const along = ({ path }, share) =>
  path.at(path.domain[0] + share * (path.domain[1] - path.domain[0]));
const sizeOf = ({ box }) => Math.hypot(box.maxX - box.minX, box.maxY - box.minY);

async function blend(app, curve, random) {
  const at = along(curve, random() < 0.5 ? 0 : 1);
  if (!cornerAt(app.editor.state.sketch.scene, at, 1e-5 * sizeOf(curve))) return;
  app.click(at);
  if (app.entry.request) await app.enter((sizeOf(curve) / 20).toPrecision(2));
}

const gestures = {
  trim: (app, curve, random) => app.click(along(curve, random())),
  extend: (app, curve, random) => app.click(along(curve, random())),
  split(app, curve, random) {
    for (let k = curve.path.isClosed ? 2 : 1; k > 0; k--)
      app.click(along(curve, 0.1 + 0.8 * random()));
  },
  fillet: blend,
  chamfer: blend,
};

export const trialTools = Object.keys(gestures);

/** Gives nothing if there was nothing to edit there. `random` gives numbers from 0 to 1. */
export async function brokenPromises(app, tool, random) {
  const [before, document, curves] = [app.report(), app.editor.document, curvesOf(app)];
  if (curves.length === 0) return undefined;
  const reach = Math.max(...curves.map(sizeOf));
  const samples = (list) =>
    list.flatMap((curve) => [0.1, 0.5, 0.9].map((share) => along(curve, share)));
  const old = app.editor.state.sketch;
  app.editor.update({ toast: undefined });
  app.run(tool);
  await gestures[tool](app, curves[Math.floor(random() * curves.length)], random);
  const refusal = app.entry.error?.text ?? app.editor.state.toast?.text ?? '';
  app.toolbox.escape();
  if (app.editor.document === document) {
    return /^$|too large|No curve lies|no end to|already ends|two places|works on/.test(refusal)
      ? undefined
      : [refusal];
  }

  const after = app.report();
  const isBlend = gestures[tool] === blend;
  const wasThere = (at) => gapToSketch({ editor: { state: { sketch: old } } }, at) < 1e-6 * reach;
  const isThere = (at) => gapToSketch(app, at) < 1e-6 * reach;
  const remaining = curvesOf(app).filter(({ ref }) => !isBlend || old.scene.item(ref));
  const promises = {
    solves: after.status === 'solved',
    'adds no redundancy': before.redundant.length > 0 || after.redundant.length === 0,
    'moves nothing':
      tool === 'extend' ? samples(curves).every(isThere) : samples(remaining).every(wasThere),
    'stays fully defined': !isBlend || before.dof > 0 || after.dof === 0,
  };
  return Object.keys(promises).filter((name) => !promises[name]);
}
