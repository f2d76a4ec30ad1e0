import { expect, test } from 'vitest';
import { parseDocument } from '../../document/index.js';
import { featureKinds } from '../../kernel/features/index.js';
import { toolbarGroups } from '../../sketch-ui/commands/index.js';
import { featureCommands } from '../../sketch-ui/commands/parts.js';
import { renameParameter, setParameter } from '../../sketch-ui/parameters/edits.js';
import { parameterRows } from '../../sketch-ui/parameters/rows.js';
import { ParameterScrub } from '../../sketch-ui/parameters/scrub.js';
import { choicesFor } from '../../sketch-ui/parts/choices.js';
import { iconOf, partIcon } from '../../sketch-ui/parts/icons.js';
import { actionsOf, moveRow } from '../../sketch-ui/parts/row-actions.js';
import { describePart } from '../../sketch-ui/parts/status.js';
import { Tasks } from '../../sketch-ui/parts/tasks.js';
import { Tree } from '../../sketch-ui/parts/tree.js';
import { Builder } from '../../sketch-ui/solids/builder.js';
import { Stage } from '../../sketch-ui/solids/stage.js';
import { circle, documentOf, plate, rectangle, sketch } from '../kernel/support.js';
import { documentText, openApp } from './driver.js';

const top = { kind: 'face', reference: 'pad.end', part: 'part', body: 'body', form: 'plane' };
const rim = (side) => ({ kind: 'edge', reference: `pad.end|pad.side(${side})`, part: 'part' });
const bore = sketch('bore', [circle('rim', [20, 15], 5)], { plane: 'pad.end' });
const cut = {
  id: 'cut',
  type: 'extrude',
  sketch: 'bore',
  distance: 4,
  reversed: true,
  operation: 'cut',
};
/** What a fillet takes from a right-angled edge of unit length. */
const filletArea = (radius) => radius ** 2 * (1 - Math.PI / 4);

async function open(text) {
  const app = await openApp(text);
  const [builder, stage, tasks, tree] = [Builder, Stage, Tasks, Tree].map((type) =>
    app.editor.feature(type),
  );
  const row = (id) => tree.rows.find((each) => (each[each.kind]?.id ?? each.kind) === id);
  await builder.whenIdle();
  return {
    ...app,
    builder,
    stage,
    tasks,
    tree,
    row,
    act: (id, action) => actionsOf(app.editor, row(id))[action](),
    features: () => app.editor.document.parts?.[0].features ?? [],
    async volume() {
      await builder.whenIdle();
      return builder.result.parts.get(stage.part)?.volume;
    },
  };
}

const openPlate = (sketches = [], features = [], parameters = { height: 10 }) =>
  open(
    JSON.stringify(
      documentOf(
        [plate.sketch, ...sketches],
        [{ ...plate.pad, distance: 'height' }, ...features],
        parameters,
      ),
    ),
  );

test('the part toolbar offers every kind of feature but the frozen, each with its own icon', () => {
  const ids = toolbarGroups.part.flatMap(({ commands }) => commands.flat()).map(({ id }) => id);
  const types = [...featureKinds.keys()].filter((type) => type !== 'frozen');
  const offered = ids.filter((id) => id.startsWith('feature-'));
  expect(offered.toSorted()).toEqual(types.map((type) => `feature-${type}`).toSorted());
  expect(types.filter((type) => iconOf(type) === partIcon)).toEqual([]);
});

test('a sketch is extruded with a preview, in one undo step that also makes the part', async () => {
  const app = await open(documentText([plate.sketch]));
  app.run('feature-extrude-sketch');
  await app.tasks.current.type({ name: 'distance' }, '0.5 in');
  expect(await app.volume()).toBeCloseTo(1200 * 12.7);
  expect([app.stage.mode, app.editor.document.parts]).toEqual(['part', undefined]);
  await app.tasks.current.accept();
  const { parts } = parseDocument(await app.files.saved().text());
  expect(parts[0].features).toEqual([
    { id: 'extrude1', type: 'extrude', label: 'Extrude 1', sketch: 'outline', distance: '0.5 in' },
  ]);
  await app.builder.whenIdle();
  expect(describePart(app.editor).text).toBe('Built · 15\u202f240 mm³');
  app.run('undo');
  expect([app.editor.document.parts, app.editor.history.undoLabel]).toEqual([undefined, undefined]);
});

test('a size that cannot be read keeps the preview, and is not accepted', async () => {
  const app = await openPlate();
  const { document } = app.editor;
  app.act('pad', 'edit');
  const form = app.tasks.current;
  await form.type({ name: 'distance' }, 'height * 2');
  await form.type({ name: 'distance' }, 'hieght');
  await form.accept();
  expect(form.typing({ name: 'distance' }).fault).toMatch(/Did you mean "height"/);
  expect(await app.volume()).toBeCloseTo(24000);
  app.tasks.end();
  expect(await app.volume()).toBeCloseTo(12000);
  expect(app.editor.document).toBe(document);
});

test('a sketch starts on the picked face, and a cut from it goes into the material', async () => {
  const app = await openPlate();
  app.stage.pick(top);
  app.run('newSketch');
  expect([app.stage.mode, app.stored().plane]).toEqual(['sketch', 'pad.end']);
  app.editor.edit('Draw', (draft) => draft.geometry.set('rim', circle('rim', [20, 15], 5)));
  app.run('feature-extrude-sketch');
  await app.tasks.current.type({ name: 'distance' }, '4');
  app.tasks.current.set({ operation: 'cut' });
  expect(await app.volume()).toBeCloseTo(12000 - 100 * Math.PI);
  app.tasks.current.set({ operation: 'add' });
  expect(await app.volume()).toBeCloseTo(12000 + 100 * Math.PI);
});

test('with nothing picked, Sketch asks for a flat face, and undo returns to the part', async () => {
  const app = await openPlate();
  app.run('newSketch');
  app.stage.pick({ ...top, form: 'cylinder' });
  expect(app.stage.mode).toBe('part');
  app.stage.pick({ kind: 'plane', reference: 'XZ' });
  expect([app.stage.mode, app.stored().plane, app.tasks.current]).toEqual([
    'sketch',
    'XZ',
    undefined,
  ]);
  app.run('undo');
  expect(app.stage.mode).toBe('part');
});

test('a picked region brings its sketch, and only it is extruded', async () => {
  const two = sketch('two', [...rectangle(0, 0, 10, 10), ...rectangle(20, 0, 5, 5, 't')]);
  const app = await open(documentText([two, plate.sketch]));
  app.run('finishSketch');
  await app.builder.whenIdle();
  const { name } = app.builder.result.sketches
    .get('two')
    .regions.find((each) => each.name.includes('t1'));
  app.run('feature-extrude');
  expect(await app.volume()).toBeCloseTo(12000);
  app.stage.pick({ kind: 'region', reference: { sketch: 'two' }, region: name });
  expect(await app.volume()).toBeCloseTo(250);
});

test('a fillet takes the selection, toggles its edges, and says when it is too large', async () => {
  const app = await openPlate();
  app.stage.pick(rim('s1'));
  app.run('feature-fillet');
  const form = app.tasks.current;
  for (const side of ['s3', 's1']) app.stage.pick(rim(side));
  await form.type({ name: 'radius' }, '2');
  expect(await app.volume()).toBeCloseTo(12000 - 40 * filletArea(2));
  expect(app.builder.result.basis.bodies[0].volume).toBeCloseTo(12000);

  await form.type({ name: 'radius' }, '50');
  await form.accept();
  expect([form.report.status, app.features().length]).toEqual(['failed', 1]);
  await form.accept(true);
  expect(await app.volume()).toBeCloseTo(12000);
  expect(app.tree.standingOf(app.row('fillet1')).status).toBe('failed');
  expect(describePart(app.editor).text).toMatch(/^Fillet 1 failed/);
});

test('a lost edge is marked, and the next pick takes its place', async () => {
  const edges = [rim('s1').reference, rim('gone').reference];
  const app = await openPlate([], [{ id: 'round', type: 'fillet', edges, radius: 2 }]);
  expect(app.tree.standingOf(app.row('round')).remark).toMatch(/^It refers to an edge of pad,/);
  app.act('round', 'edit');
  await app.builder.whenIdle();
  expect(edges.map((edge) => app.tasks.current.picks.isLost('edges', edge))).toEqual([false, true]);
  app.stage.pick(rim('s3'));
  expect(await app.volume()).toBeCloseTo(12000 - 80 * filletArea(2));
});

test('a sketch whose face is gone is put on another', async () => {
  const app = await openPlate([{ ...bore, plane: 'old.end' }], [cut]);
  expect(app.tree.standingOf(app.row('bore')).status).toBe('failed');
  app.act('bore', 'replane');
  app.stage.pick(top);
  expect(await app.volume()).toBeCloseTo(12000 - 100 * Math.PI);
});

test('a pattern takes features from the tree, but not itself', async () => {
  const app = await openPlate([bore], [cut]);
  app.run('feature-linearPattern');
  for (const id of ['cut', 'linearPattern1']) app.tree.click(app.row(id));
  app.tasks.current.set({ count: 2, spacing: 12 });
  expect(await app.volume()).toBeCloseTo(12000 - 200 * Math.PI);
});

test('a new feature goes in at the rollback bar, which then stays where it was', async () => {
  const app = await openPlate([bore], [cut]);
  moveRow(app.editor, app.row('rollback'), 1);
  app.stage.pick(rim('s1'));
  app.run('feature-fillet');
  await app.tasks.current.accept();
  expect(app.features().map(({ id }) => id)).toEqual(['pad', 'fillet1', 'cut']);
  expect(await app.volume()).toBeCloseTo(12000 - 40 * filletArea(1));
  app.act('fillet1', 'down');
  expect(await app.volume()).toBeCloseTo(12000);
  app.act('rollback', 'rollToEnd');
  app.act('fillet1', 'suppress');
  expect(await app.volume()).toBeCloseTo(12000 - 100 * Math.PI);
});

test('the solid follows a parameter as it is dragged, and under an open dialog', async () => {
  const app = await openPlate();
  const height = () => parameterRows(app.editor.state.file.evaluation, 'mm')[0];
  const scrub = new ParameterScrub(app.editor, height());
  scrub.move(40);
  expect(await app.volume()).toBeCloseTo(1200 * Number(scrub.text));
  scrub.cancel();
  expect(await app.volume()).toBeCloseTo(12000);

  app.act('pad', 'edit');
  setParameter(app.editor, height(), '5');
  expect(await app.volume()).toBeCloseTo(6000);
  renameParameter(app.editor, 'height', 'tall');
  expect(app.tasks.current.isComplete).toBe(false);
});

test('another document ends the dialog', async () => {
  const app = await openPlate([bore], [cut]);
  app.act('pad', 'edit');
  app.files.startNew();
  expect([app.tasks.current, app.stage.mode, app.builder.rollback]).toEqual([
    undefined,
    'sketch',
    {},
  ]);
});

test('a selected face is extruded itself', async () => {
  const app = await openPlate();
  app.stage.pick(top);
  app.run('feature-extrude');
  expect(await app.volume()).toBeCloseTo(24000);
});

test.each([...featureCommands.values()])(
  'the dialog of $label gives either a valid file or none',
  async ({ id }) => {
    const app = await openPlate([bore]);
    app.run(id);
    const form = app.tasks.current;
    await form.accept(true);
    const { parts } = parseDocument(await app.files.saved().text());
    expect(parts[0].features.length).toBe(form.missing.length > 0 ? 1 : 2);
  },
);

test('a row that was selected is safe under a dialog, and does not outlast a new sketch', async () => {
  const app = await openPlate();
  app.tree.click(app.row('pad'));
  app.act('pad', 'edit');
  expect(app.isEnabled('row-delete')).toBe(false);
  app.tasks.end();

  app.tree.click(app.row('outline'));
  app.run('newSketch');
  app.stage.pick(top);
  app.run('feature-extrude-sketch');
  expect(app.tasks.current.draft.sketch).toBe('sketch2');
});

test('an unused sketch is rolled back with the face that it lies on', async () => {
  const app = await openPlate([bore]);
  moveRow(app.editor, app.row('rollback'), 0);
  await app.builder.whenIdle();
  expect(app.tree.standingOf(app.row('bore'))).toEqual({ status: 'rolledBack' });
});

test('a feature that adds can start a body of its own', async () => {
  const app = await openPlate();
  app.run('feature-box');
  const form = app.tasks.current;
  form.picks.put('body', choicesFor(form, form.fields.body).at(-1));
  expect(await app.volume()).toBeCloseTo(12000 + 20 ** 3);
});
