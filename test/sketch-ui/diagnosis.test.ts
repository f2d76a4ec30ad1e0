import { expect, test } from 'vitest';
import { listConstraints } from '../../sketch-ui/constraints/listing.js';
import { readingOf } from '../../sketch-ui/constraints/readings.js';
import { cleanUp, lastChanged, remediesFor } from '../../sketch-ui/constraints/remedies.js';
import { undoMends } from '../../sketch-ui/constraints/remedies.js';
import { renameConstraint } from '../../sketch-ui/constraints/rename.js';
import { conflictSentence, principalsOf } from '../../sketch-ui/constraints/sentences.js';
import { onSide, rectangle, triangle } from './constrained.js';
import { openApp, sketchText } from './driver.js';

const twoWidths = rectangle(onSide('length', 1, { value: 60 }), onSide('length', 3, { value: 40 }));
const remedies = ({ editor }, id) => remediesFor(editor, editor.state.sketch.links.constraint(id));
const labels = (app, id) => remedies(app, id).map(({ label }) => label);
const setValue = ({ editor }, id, value) =>
  editor.edit('Set', (draft) => draft.update(id, { value }));

function sentence({ editor }) {
  const { sketch } = editor.state;
  const members = principalsOf(sketch, sketch.report.conflicts[0], lastChanged(editor));
  return conflictSentence(sketch, members, (member) => readingOf(editor, member));
}

test('a conflict is told in names and the display unit, without the joins', async () => {
  const app = await openApp(sketchText(twoWidths));
  app.editor.change('Unit', { ...app.editor.document, displayUnit: 'cm' });
  expect(sentence(app)).toMatch(
    /^The length of Line 3 \(4 cm\) contradicts the length of Line 1 \(6 cm\), given the .*vertical.* constraints\.$/,
  );
  expect(sentence(app)).not.toMatch(/coincident|segment/i);
});

test('what was changed last is named first, and undo is offered only if it mends', async () => {
  const app = await openApp(sketchText(triangle));
  setValue(app, 'length1', 100);
  expect(sentence(app)).toMatch(/^The length of Line 1 \(100 mm\) contradicts /);
  expect(undoMends(app.editor)).toBe(true);
  setValue(app, 'length1', 120);
  expect(undoMends(app.editor)).toBe(false);
});

test('every remedy that is offered ends the conflict, in one undo step', async () => {
  const app = await openApp(sketchText(twoWidths));
  expect(labels(app, 'length3')).toEqual(['Set to 60 mm', 'Measure only', 'Remove']);
  expect(labels(app, 'vertical2')).toEqual(['Remove']);
  for (const remedy of app.report().conflicts[0].flatMap((id) => remedies(app, id))) {
    remedy.run();
    expect(app.report().status).toBe('solved');
    app.run('undo');
    expect(app.report().status).toBe('conflict');
  }
});

test('the nearest value that fits lies just inside the triangle inequality', async () => {
  const app = await openApp(sketchText(triangle));
  setValue(app, 'length3', 100);
  expect(labels(app, 'length3')[0]).toBe('Set to 69.9 mm');
  expect(labels(app, 'length1')[0]).toBe('Set to 60.1 mm');
  setValue(app, 'length3', 2);
  expect(labels(app, 'length3')[0]).toBe('Set to 10.1 mm');
});

test('a dimension that an expression needs is not offered as a measurement', async () => {
  const height = onSide('length', 2, { value: 'length1' });
  const app = await openApp(
    sketchText({ ...twoWidths, constraints: [...twoWidths.constraints, height] }),
  );
  expect(labels(app, 'length1')).toEqual(['Set to 40 mm', 'Remove']);
});

test('of two conflicts, a remedy ends its own', async () => {
  const heights = [onSide('length', 2, { value: 40 }), onSide('length', 4, { value: 45 })];
  const app = await openApp(
    sketchText({ ...twoWidths, constraints: [...twoWidths.constraints, ...heights] }),
  );
  remedies(app, 'length4').at(-1).run();
  expect(app.report().conflicts).toHaveLength(1);
  expect(app.report().conflicts[0]).toContain('length3');
});

test('cleaning up drops the later repeats, keeps their dimensions, and frees nothing', async () => {
  const sketch = rectangle(
    { id: 'parallel1', type: 'parallel', on: ['segment1', 'segment3'] },
    onSide('length', 1, { value: 60 }),
    onSide('length', 3, { value: 60 }),
  );
  const app = await openApp(sketchText(sketch));
  expect(app.status().detail).toMatch(/^The length of Line 3 already follows from the length of/);
  cleanUp(app.editor);
  expect(app.report()).toMatchObject({ dof: 3, redundant: [], measured: { length3: 60 } });
  expect(app.stored().constraints.map(({ id }) => id)).not.toContain('parallel1');
});

test('the list is filtered by words and by state', async () => {
  const height = onSide('length', 2, { value: 40, label: 'Height' });
  const repeat = { id: 'parallel1', type: 'parallel', on: ['segment1', 'segment3'] };
  const { editor } = await openApp(sketchText(rectangle(height, repeat)));
  const listed = (scope, text = '', selection = []) =>
    listConstraints(editor, { scope, text, selection }).map(({ id }) => id);
  expect(listed('all')).toHaveLength(10);
  expect(listed('dimensions')).toEqual(['length2']);
  expect(listed('problems')).toEqual(['parallel1']);
  expect(listed('all', 'HEIGHT 40')).toEqual(['length2']);
  expect(listed('all', 'line 4 vert')).toEqual(['vertical4']);
  expect(listed('selection', '', ['segment4'])).toEqual([
    'vertical4',
    'coincident3',
    'coincident4',
  ]);
  expect(listed('selection', '', ['segment2.start'])).toEqual(['coincident1']);
});

test('expressions follow a dimension that is renamed', async () => {
  const width = onSide('length', 1, { value: 60, label: 'wide' });
  const app = await openApp(sketchText(rectangle(width, onSide('length', 2, { value: 'wide' }))));
  const height = () => app.stored().constraints.at(-1).value;
  renameConstraint(app.editor, 'length1', 'span');
  expect(height()).toBe('span');
  renameConstraint(app.editor, 'length1', 'Overall width');
  expect(height()).toBe('length1');
  expect(app.stored().constraints.at(-2).label).toBe('Overall width');
});

test('in a conflict, the hint does not ask for a drag', async () => {
  const app = await openApp(sketchText(twoWidths));
  expect(app.toolbox.hint).toBeUndefined();
});

test('values are listed as their labels read: without a sign, as limits or as measurements', async () => {
  const sketch = rectangle(
    onSide('distanceX', 3, { value: -60 }),
    onSide('length', 2, { min: 10 }),
    onSide('length', 4, { driving: false }),
  );
  const { editor } = await openApp(sketchText(sketch));
  const rows = listConstraints(editor, { scope: 'dimensions', text: '', selection: [] });
  expect(rows.map((row) => readingOf(editor, row))).toEqual(['60 mm', '≥ 10 mm', '(40 mm)']);
});
