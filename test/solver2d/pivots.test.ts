import { expect, test } from 'vitest';
import { replay, Sketch } from '../../solver2d/index.js';

function rod() {
  const sketch = new Sketch({ journal: true });
  const segment = sketch.segment([0, 0], [10, 0]);
  sketch.constrain('length', [segment], { value: 10 });
  return { sketch, segment };
}

const near = (place) => place.map((coordinate) => expect.closeTo(coordinate, 4));

test('a drag turns about its pivot, and replays', () => {
  const { sketch, segment } = rod();
  const drag = sketch.drag(segment.end, undefined, [segment.start]);
  drag.moveTo([30, 40]);
  drag.end();
  expect(sketch.position(segment.start)).toEqual(near([0, 0]));
  expect(sketch.position(segment.end)).toEqual(near([6, 8]));
  expect(replay(JSON.parse(JSON.stringify(sketch.journal()))).divergences).toEqual([]);
});

test('a pivot gives way where nothing could move otherwise', () => {
  const { sketch, segment } = rod();
  sketch.constrain('horizontal', [segment]);
  sketch.drag(segment.end, undefined, [segment.start]).moveTo([30, 40]);
  expect(sketch.position(segment.start)).toEqual(near([20, 40]));
});
