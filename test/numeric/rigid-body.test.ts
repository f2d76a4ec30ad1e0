/** The core knows nothing of sketches: here it moves a body in space on the rotation manifold. */
import { expect, test } from 'vitest';
import { Drag } from '../../numeric/drag.js';
import { Equation } from '../../numeric/equation.js';
import { Model } from '../../numeric/model.js';
import { Nature, Role } from '../../numeric/unknowns.js';

const AXES = [0, 1, 2];

/** A position, and three small angles about a base rotation that its chart keeps up to date. */
function addBody(model) {
  const { unknowns } = model;
  const position = AXES.map((axis) => unknowns.add(0, axis));
  const turn = AXES.map(() => unknowns.add(0, Role.other, Nature.free, 0.1));
  const base = AXES.map((r) =>
    AXES.map((c) => unknowns.add(+(r === c), Role.other, Nature.constant)),
  );
  // Cayley: R·v = v + (4 w×v + 2 w×(w×v)) / (4 + w·w)
  const rotate = (tape, v) => {
    const w = turn.map((index) => tape.read(index));
    const cross = (b) =>
      AXES.map((k) =>
        tape.subtract(
          tape.multiply(w[(k + 1) % 3], b[(k + 2) % 3]),
          tape.multiply(w[(k + 2) % 3], b[(k + 1) % 3]),
        ),
      );
    const size = w.reduce((sum, part) => tape.add(sum, tape.multiply(part, part)), tape.node(4));
    const once = cross(v);
    const twice = cross(once);
    return AXES.map((k) =>
      tape.add(v[k], tape.divide(tape.combine(4, once[k], 2, twice[k]), size)),
    );
  };
  const turned = (tape, local) =>
    rotate(
      tape,
      base.map((row) =>
        tape.node(row.reduce((sum, index, c) => sum + unknowns.values[index] * local[c], 0)),
      ),
    );
  const chart = {
    state: base.flat(),
    recenter(values) {
      const tape = model.tape.clear();
      const columns = AXES.map((c) =>
        turned(
          tape,
          AXES.map((k) => +(k === c)),
        ).map((s) => tape.value(s)),
      );
      for (const r of AXES) for (const c of AXES) values[base[r][c]] = columns[c][r];
      for (const index of turn) values[index] = 0;
    },
  };
  const own = [...position, ...turn];
  model.add({ name: undefined, unknowns: own, equations: [], chart });
  const coordinate = (local, axis) => (tape) =>
    tape.add(tape.read(position[axis]), turned(tape, local)[axis]);
  return {
    own,
    coordinate,
    pin: (name, local, at) =>
      model.add({
        name,
        unknowns: own,
        equations: AXES.map((axis) => Equation.of(coordinate(local, axis), at[axis])),
      }),
    at: (local) => AXES.map((axis) => Equation.of(coordinate(local, axis)).valueOn(model.tape)),
  };
}

function hinge() {
  const model = new Model();
  const body = addBody(model);
  body.pin('foot', [0, 0, 0], [5, 5, 5]);
  body.pin('head', [10, 0, 0], [-1, 13, 5]);
  return { model, body };
}

const close = (values) => values.map((value) => expect.closeTo(value, 8));

test('two ball joints turn a body far round, leave one freedom, and repeat each other', () => {
  const { model, body } = hinge();
  expect(model.solve()).toBe(true);
  expect(body.at([5, 0, 0])).toEqual(close([2, 9, 5]));
  expect(model.freedoms).toBe(1);
  expect(model.redundancy()).toEqual([['foot', 'head']]);
});

test('the body is dragged about its hinge', () => {
  const { model, body } = hinge();
  model.solve();
  const goals = AXES.map((axis) => Equation.of(body.coordinate([0, 0, 10], axis)));
  new Drag(model, goals, [], body.own).moveTo([5 + 16, 5 + 12, 5]);
  expect(body.at([0, 0, 10])).toEqual([5 + 8, 5 + 6, 5].map((value) => expect.closeTo(value, 5)));
  expect(body.at([10, 0, 0])).toEqual(close([-1, 13, 5]));
});

test('joints too far apart for the body conflict, and nothing moves', () => {
  const model = new Model();
  const body = addBody(model);
  body.pin('foot', [0, 0, 0], [1, 0, 0]);
  body.pin('head', [10, 0, 0], [1, 12, 0]);
  expect(model.solve()).toBe(false);
  expect(model.conflicts()).toEqual([['foot', 'head']]);
  expect(body.at([10, 0, 0])).toEqual([10, 0, 0]);
});
