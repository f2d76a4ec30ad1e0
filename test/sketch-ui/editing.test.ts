import { expect, test } from 'vitest';
import { stringifyDocument } from '../../document/index.js';
import { Shading } from '../../sketch-ui/regions/shading.js';
import { Hand } from '../../bench/families/family.js';
import { circle, rectangle, rule } from '../solver2d/support/shapes.js';
import { openApp, sketchText } from './driver.js';

const plate = rectangle(40, 20, rule('w: length bottom', 40));
plate.geometry.push(circle('hole', [10, 10], 3));

/** All that is shown of a sketch. */
function looks({ editor }) {
  const { report, scene } = editor.state.sketch;
  const { regions, openEnds } = editor.feature(Shading).current;
  return {
    status: report.status,
    dof: report.dof,
    shapes: scene.shapes.map(({ ref, condition, at }) => [
      ref,
      condition,
      at?.map((x) => x.toFixed(5)),
    ]),
    regions: regions.map(({ depth, area }) => `${depth} ${area.toPrecision(2)}`).toSorted(),
    openEnds: openEnds.length,
  };
}

test.each([1, 2, 3, 4, 5, 6])(
  'after each of a run of edits, it looks as it does when reopened (seed %d)',
  async (seed) => {
    const hand = new Hand(seed * 7919);
    const oneOf = (list) => list[Math.floor(hand.between(0, list.length))];
    const place = () => [hand.between(-20, 60), hand.between(-20, 40)];
    const segmentIn = (draft) =>
      oneOf([...draft.geometry.values()].filter(({ type }) => type === 'segment')).id;
    const edits = [
      (draft) => draft.add({ type: 'segment', start: place(), end: place() }),
      (draft) => draft.add({ type: 'segment', start: `${segmentIn(draft)}.end`, end: place() }),
      (draft) => draft.add({ type: 'circle', center: place(), radius: hand.between(2, 9) }),
      (draft) => draft.suggest('length', [segmentIn(draft)], { value: hand.between(15, 45) }),
      (draft) => draft.constrain('fixed', [`${segmentIn(draft)}.start`]),
      (draft) => draft.constraints.delete(oneOf([...draft.constraints.keys()])),
      (draft) => draft.constraints.has('w') && draft.update('w', { value: hand.between(30, 50) }),
    ];
    const app = await openApp(sketchText(plate));
    for (let step = 0; step < 25; step++) {
      if (hand.between(0, 1) < 0.15) app.editor.undo();
      else app.editor.edit('Edit', oneOf(edits));
      expect(looks(app)).toEqual(looks(await openApp(stringifyDocument(app.editor.document))));
    }
  },
);

test('an edit leaves the entries and shapes that it does not touch the same objects', async () => {
  const app = await openApp(sketchText(plate));
  const [stored, shape] = [app.stored().geometry.at(-1), app.shape('hole')];
  app.editor.edit('Widen', (draft) => draft.update('w', { value: 55 }));
  expect(app.position('right.end')[0]).toBeCloseTo(55);
  expect(app.stored().geometry.at(-1)).toBe(stored);
  expect(app.shape('hole')).toBe(shape);
});

test('an edit that is refused half way leaves nothing behind', async () => {
  const app = await openApp(sketchText(plate));
  const { document } = app.editor;
  const faulty = (draft) => {
    draft.constraints.delete('w');
    draft.constrain('radius', [draft.add({ type: 'point', at: [1, 1] })], { value: 3 });
  };
  expect(() => app.editor.edit('Faulty', faulty)).toThrow(/cannot act on/);
  expect(app.editor.document).toBe(document);
  app.drag([40, 20], [60, 30]);
  expect(app.position('right.end')).toEqual([expect.closeTo(40), expect.closeTo(30)]);
  expect(app.stored().geometry).toHaveLength(5);
});

test('a suggestion is dropped if it repeats or contradicts, and earlier ones win', async () => {
  const app = await openApp(sketchText(plate));
  app.editor.edit('Suggest', (draft) => {
    draft.suggest('parallel', ['top', 'bottom'], { id: 'repeats' });
    draft.suggest('length', ['top'], { id: 'contradicts', value: 41 });
    draft.suggest('length', ['left'], { id: 'fits', value: 25 });
    draft.suggest('length', ['right'], { id: 'late', value: 25 });
  });
  expect(
    app
      .stored()
      .constraints.slice(plate.constraints.length)
      .map(({ id }) => id),
  ).toEqual(['fits']);
});

test('a change of a parameter solves the sketches that are not shown too', async () => {
  const wide = rectangle(40, 20, rule('w: length bottom', { value: 'width' }));
  const app = await openApp(sketchText(wide, { width: 40 }));
  const [first] = app.editor.document.sketches;
  app.editor.change('Copy', {
    ...app.editor.document,
    sketches: [first, { ...first, id: 'other' }],
  });
  app.editor.change('Widen', { ...app.editor.document, parameters: { width: 70 } });
  const ends = app.editor.document.sketches.map(({ geometry }) => geometry[0].end[0]);
  expect(ends).toEqual([expect.closeTo(70), expect.closeTo(70)]);
});

test('undo takes back an unfinished shape alone, but the last stroke of a chain', async () => {
  const app = await openApp();
  app.run('line');
  app.clicks([10, 10], [30, 15], [35, 40]);
  app.run('undo');
  expect(app.stored().geometry).toHaveLength(1);
  app.run('rectangle');
  app.click([-40, -30]);
  app.run('undo');
  app.click([-10, -10]);
  expect(app.stored().geometry).toHaveLength(1);
});
