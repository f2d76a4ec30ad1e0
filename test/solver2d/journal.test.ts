import { describe, expect, test } from 'vitest';
import { replay, Sketch, SketchError } from '../../solver2d/index.js';
import { circle, model, point, rectangle, rule, segment } from './support/shapes.js';

const plate = () => rectangle(40, 20, rule('w: length bottom', 40));
const recording = (json = plate(), options = {}) =>
  Sketch.fromJSON(json, { ...options, journal: true });
const sent = (sketch) => JSON.parse(JSON.stringify(sketch.journal()));

/** Sends the journal as a file, and expects the replay to arrive at the very same sketch. */
function expectReplay(sketch, options) {
  const journal = sent(sketch);
  expect(journal).toEqual(sketch.journal());
  const replayed = replay(journal, options);
  expect(replayed.divergences).toEqual([]);
  expect(replayed.sketch.toJSON()).toEqual(sketch.toJSON());
  expect(journal).toEqual(sent(sketch));
  return replayed.sketch;
}

const uses = {
  addGeometry: (sketch) => sketch.addGeometry(point('p', 'q'), point('q', [1, 2])),
  addConstraint: (sketch) => sketch.addConstraint(rule('h: length left', 30)),
  addVariable: (sketch) => sketch.addVariable({ id: 'gap', value: 2 }),
  newId: (sketch) => sketch.newId('point'),
  remove: (sketch) => sketch.remove({ id: 'top' }, 'w'),
  setValue: (sketch) => sketch.setValue('w', 70),
  solve: (sketch) => sketch.solve(),
  trySolve: (sketch) => sketch.trySolve(),
  diagnose: (sketch) => sketch.diagnose(),
  check: (sketch) => sketch.check({ type: 'length', on: ['top'], value: 5 }),
  dimensionFreedom: (sketch) => sketch.dimensionFreedom('w'),
  freedom: (sketch) => sketch.freedom('top'),
  isFree: (sketch) => sketch.isFree('top'),
  drag: (sketch) => sketch.drag(['top', { id: 'left' }], [0, 20]).moveTo([3, 33]),
  transform: (sketch) => sketch.transform('top', { shift: [0, 5] }),
  autoConstrain: (sketch) => sketch.autoConstrain(),
  autoDimension: (sketch) => sketch.autoDimension(),
};
const questions = {
  toJSON: [],
  journal: [],
  accepts: ['length', ['top']],
  position: ['top.end'],
  geometry: ['top'],
  points: ['top'],
  outline: ['top', 0.1],
  measure: ['w'],
};

describe('recording', () => {
  test('each method of a sketch is either recorded or only asks', () => {
    const internal = ['constructor', 'figures', 'edit', 'record'];
    expect(new Set(Object.getOwnPropertyNames(Sketch.prototype))).toEqual(
      new Set([...Object.keys(uses), ...Object.keys(questions), ...internal]),
    );
  });

  test.each(Object.entries(uses))('%s is replayed, with an edit waiting', (call, use) => {
    const [sketch, unrecorded] = [recording(), Sketch.fromJSON(plate())];
    for (const each of [sketch, unrecorded]) {
      each.setValue('w', 55);
      use(each);
    }
    expect(sketch.journal().calls[1].call).toBe(call);
    expect(expectReplay(sketch).toJSON()).toEqual(unrecorded.toJSON());
  });

  test.each(Object.entries(questions))('%s leaves no trace', (call, given) => {
    const sketch = recording();
    sketch.setValue('w', 55);
    sketch[call](...given);
    expect(sketch.journal().calls).toEqual([{ call: 'setValue', arguments: ['w', 55] }]);
    expectReplay(sketch);
  });

  test('ids that were used up stay so', () => {
    const sketch = new Sketch({ journal: true });
    const bar = sketch.segment([3, 5], [40, 5.1]);
    sketch.remove(sketch.constrain('horizontal', [bar]));
    expect(sketch.autoConstrain()).toEqual(['horizontal2']);
    expectReplay(sketch);
  });

  test('drags that end, are cancelled, are overtaken or go on after a refusal', () => {
    const sketch = recording();
    const ended = sketch.drag('top.end');
    ended.moveTo([0, 25]);
    ended.end();
    ended.moveTo([0, 90]);
    const cancelled = sketch.drag('top');
    cancelled.moveTo([20, 60]);
    cancelled.cancel();
    const overtaken = sketch.drag('top.end');
    const last = sketch.drag('top.start');
    expect(() => sketch.drag('nothing')).toThrow(SketchError);
    expect(() => last.moveTo([NaN, 0])).toThrow(SketchError);
    last.moveTo([40, 31]);
    overtaken.moveTo([0, 70]);
    expect(expectReplay(sketch).position('top.end')[1]).toBeCloseTo(31, 6);
  });

  test.each([
    ['setValue', 'nothing', 1],
    ['setValue', 'w', NaN],
    ['setValue', 'w', -Infinity],
    ['setValue', 'w', undefined],
    ['addGeometry', undefined],
    ['addGeometry', circle('c', [0, Infinity], 1)],
    ['addConstraint', rule('h: length left', { value: 20, max: Infinity })],
    ['remove', 'w', undefined],
    ['transform', 'top', { angle: NaN }],
    ['autoConstrain', { tolerance: NaN }],
  ])('a refused %s(%o, %o) is refused again', (call, ...given) => {
    const sketch = recording();
    expect(() => sketch[call](...given)).toThrow(SketchError);
    expect(sketch.journal().calls[0].error).toEqual(expect.any(String));
    sketch.solve();
    expectReplay(sketch);
  });

  test('negative zero and an endless range come through JSON', () => {
    const sketch = recording(model([point('p', [-0, 1])], rule('x: distanceX origin p', 0)));
    expect(sketch.dimensionFreedom('x')).toMatchObject({ min: -Infinity, max: Infinity });
    expect(sent(sketch).calls[0].result.min).toEqual({ $: '-Infinity' });
    expectReplay(sketch);

    const drawn = recording(model([point('p', [-0, 1])]));
    drawn.point([2, -0], { id: 'q' });
    const replayed = expectReplay(drawn);
    expect([replayed.position('p')[0], replayed.position('q')[1]]).toEqual([-0, -0]);
  });

  test("a host's own fields are kept, even those that look like tags", () => {
    const extra = JSON.parse('{ "$": "NaN", "$$": [{ "$": 1 }], "__proto__": { "a": 1 } }');
    const sketch = recording(model([{ ...point('p', [0, 1]), extra }]));
    expect(expectReplay(sketch).toJSON().geometry[0].extra).toEqual(extra);
  });

  test('fields that JSON cannot hold make no call fail', () => {
    const owner = { handle: 7n, draw() {} };
    owner.self = owner;
    const sketch = recording();
    sketch.addGeometry({ ...point('p', [0, 1]), owner });
    expect(replay(sent(sketch)).divergences).toEqual([]);
  });

  test('nothing is shared with the caller', () => {
    const sketch = recording();
    const to = [0, 25];
    sketch.drag('top.end').moveTo(to);
    const report = sketch.diagnose();
    const journal = sent(sketch);
    to[1] = report.dof = 99;
    sketch.journal().calls[1].arguments.pop();
    expect(sketch.journal()).toEqual(journal);
  });

  test("a host's kinds are passed again, and a sketch that cannot be saved has a journal", () => {
    let isBroken = false;
    const value = ([x]) => {
      if (isBroken) throw new Error('The host is gone.');
      return x;
    };
    const measure = { quantity: 'length', value };
    const options = { constraintKinds: [{ type: 'east', on: ['point'], measure }] };
    const json = model([point('p', [3, 1])], rule('east p', { value: 3, driving: false }));
    const sketch = recording(json, options);
    expectReplay(sketch, options);
    expect(() => replay(sent(sketch))).toThrow(/no type "east"/);

    isBroken = true;
    const journal = sent(sketch);
    isBroken = false;
    expect(journal).not.toHaveProperty('final');
    expect(replay(journal, options).divergences).toMatchObject([
      { index: 0, call: 'toJSON', path: 'error', recorded: 'The host is gone.' },
    ]);
  });

  test('none is kept unless it is asked for', () => {
    expect(() => new Sketch().journal()).toThrow(/journal: true/);
  });
});

/** A bar along x whose length goes from 10 to 25, written without the recorder. */
function written(change = () => {}) {
  const bar = (length) =>
    model([segment('bar', 'origin', [length, 0])], rule('x: distanceX origin bar.end', length));
  const journal = {
    format: 'tangency-journal',
    version: 1,
    sketch: bar(10),
    calls: [
      { call: 'setValue', arguments: ['x', 25] },
      { call: 'solve', arguments: [], result: { status: 'solved', dof: 1 } },
    ],
    final: bar(25),
  };
  change(journal);
  return journal;
}

describe('a replay', () => {
  test('agrees with a true record, up to the last digits', () => {
    expect(replay(written()).divergences).toEqual([]);
    const rounded = written(({ final }) => (final.geometry[0].end = [25 + 1e-11, 1e-13]));
    expect(replay(rounded).divergences).toEqual([]);
  });

  const endX = 'result.geometry[0].end[0]';
  test.each([
    [1, 'result.dof', 2, 1, ({ calls }) => (calls[1].result.dof = 2)],
    [1, 'result.dof', Infinity, 1, ({ calls }) => (calls[1].result.dof = { $: 'Infinity' })],
    [1, 'result.dof', NaN, 1, ({ calls }) => (calls[1].result.dof = { $: 'NaN' })],
    [1, 'result.dof', undefined, 1, ({ calls }) => delete calls[1].result.dof],
    [0, 'error', 'Broken.', undefined, ({ calls }) => (calls[0].error = 'Broken.')],
    [2, endX, 25.001, expect.closeTo(25), ({ final }) => (final.geometry[0].end[0] = 25.001)],
  ])('finds that call %i has %s %s', (index, path, recorded, replayed, change) => {
    const call = ['setValue', 'solve', 'toJSON'][index];
    expect(replay(written(change)).divergences).toEqual([
      { index, call, path, recorded, replayed },
    ]);
  });

  test('goes on after a call that throws, or throws in other words', () => {
    const journal = written(({ calls }) =>
      calls.unshift(
        { call: 'drag', arguments: [['nothing']] },
        { call: 'moveTo', arguments: [[1, 1]] },
        { call: 'setValue', arguments: ['nothing', 1], error: 'Out of memory.' },
      ),
    );
    expect(replay(journal).divergences).toMatchObject([
      { index: 0, path: 'error', replayed: expect.stringMatching(/reference "nothing"/) },
      { index: 1, path: 'error', replayed: 'Its drag did not start.' },
      { index: 2, path: 'error', replayed: 'There is no constraint "nothing".' },
    ]);
  });

  test.each([
    ['format', /not a journal/, (journal) => (journal.format = 'tangency')],
    ['version', /version 1 .* has 2/, (journal) => (journal.version = 2)],
    ['calls', /list of calls/, (journal) => (journal.calls = {})],
    ['finale', /no such field/, (journal) => (journal.finale = {})],
    ['sketch', /A sketch is an object/, (journal) => delete journal.sketch],
    ['sketch', /"bar"/, ({ sketch }) => (sketch.geometry[0].end = [1])],
    ['calls[1]', /null is not a call/, ({ calls }) => (calls[1] = null)],
    ['calls[1]', /"constructor" is not a call/, ({ calls }) => (calls[1].call = 'constructor')],
    ['calls[1]', /before any drag/, ({ calls }) => (calls[1].call = 'moveTo')],
    ['calls[1].arguments', /a list/, ({ calls }) => delete calls[1].arguments],
    ['calls[1].error', /text/, ({ calls }) => (calls[1].error = 5)],
    ['calls[1].reslut', /no such field/, ({ calls }) => (calls[1].reslut = 5)],
    ['calls[0]', /stands for no value/, ({ calls }) => (calls[0].arguments[1] = { $: 'nan' })],
  ])('refuses a malformed %s: %s', (field, message, change) => {
    expect(() => replay(written(change))).toThrow(
      expect.objectContaining({
        name: 'SketchError',
        field,
        message: expect.stringMatching(message),
      }),
    );
  });

  test.each([null, undefined, 5, 'text', [[]]])('refuses %j', (data) => {
    expect(() => replay(data)).toThrow(/not a journal/);
  });
});
