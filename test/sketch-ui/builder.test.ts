import { afterEach, expect, test, vi } from 'vitest';
import { Builder } from '../../sketch-ui/solids/builder.js';
import { Service } from '../../sketch-ui/solids/service.js';
import { Stage } from '../../sketch-ui/solids/stage.js';
import { plate, rectangle, segment, sketch } from '../kernel/support.js';
import { openApp } from './driver.js';
import { bossed, openSolids, withFeature } from './solids.js';

afterEach(() => vi.useRealTimers());

/** A kernel that never returns from a boss of 99 mm. `stuck` gives its listener once it is there. */
function trap(builder) {
  const seen = { starts: 0, requests: [] };
  const stuck = new Promise((resolve) => {
    builder.link.connect = async (listener) => {
      const service = new Service(listener.onProgress);
      seen.starts++;
      async function build(request) {
        seen.requests.push(request);
        const isTrap = request.model.parts[0].features[1]?.distance === 99 && !request.refused.part;
        if (!isTrap) return (seen.reply = await service.build(request));
        listener.onProgress({ part: 'part', feature: 'boss', done: 1, total: 2 });
        resolve(listener);
        return new Promise(() => {});
      }
      return { service: { build }, close() {} };
    };
  });
  return Object.assign(seen, { stuck });
}

async function openTrapped() {
  let kernel;
  const app = await openSolids(bossed, (builder) => (kernel = trap(builder)));
  await app.built();
  return { app, kernel };
}

test('no kernel starts for sketches alone, until they are seen in space', async () => {
  const { editor } = await openApp();
  const [builder, stage] = [editor.feature(Builder), editor.feature(Stage)];
  await builder.whenIdle();
  expect([stage.mode, builder.link.isOpen]).toEqual(['sketch', false]);
  stage.setMode('part');
  await builder.whenIdle();
  expect(builder.result.sketches.get('sketch1').frame.z).toEqual([0, 0, 1]);
});

test('a result has the volume, the names of the faces, and the regions', async () => {
  const app = await openSolids();
  const { status, volume, bodies } = await app.built();
  expect(status).toBe('built');
  expect(volume).toBeCloseTo(bossed.volume, 5);
  expect(bodies[0].elements.face).toContainEqual({ name: 'boss.side(rim)', form: 'cylinder' });
  expect(bodies[0].elements.vertex.filter(({ name }) => name)).toHaveLength(8);
  const { frame, regions } = app.builder.result.sketches.get('ring');
  expect([frame.origin[2], regions.map(({ name }) => name)]).toEqual([10, ['+rim']]);
});

test('the latest of several edits wins, and a drag builds once', async () => {
  const { app, kernel } = await openTrapped();
  for (const distance of [7, 8, 12]) app.change('boss', { distance });
  expect((await app.built()).volume).toBeCloseTo(plate.volume + 300 * Math.PI, 5);
  expect(kernel.requests).toHaveLength(2);

  app.editor.showSketch('ring');
  app.move([20, 15]);
  app.down([20, 15]);
  for (const x of [21, 22, 23]) {
    app.move([x, 15]);
    await app.built();
  }
  expect(kernel.requests).toHaveLength(2);
  app.up([23, 15]);
  await app.built();
  expect(kernel.requests).toHaveLength(3);
});

test('a preview and a rollback leave the document, and an unchanged body is sent once', async () => {
  const { app, kernel } = await openTrapped();
  const { builder, editor } = app;
  const editing = { part: 'part', feature: 'boss' };
  const preview = async (distance) => {
    builder.preview(withFeature(editor.document, 'boss', { distance }), editing);
    expect((await app.built()).volume).toBeCloseTo(plate.volume + 25 * distance * Math.PI, 5);
    return builder.result.basis.bodies[0];
  };
  const [first, second] = [await preview(1), await preview(2)];
  expect(first.volume).toBeCloseTo(plate.volume, 5);
  expect(second.mesh).toBe(first.mesh);
  expect(kernel.reply.shells.size).toBe(1);

  builder.preview(undefined);
  builder.setRollback('part', 'boss');
  expect((await app.built()).volume).toBeCloseTo(plate.volume, 5);
  builder.setRollback('part', undefined);
  expect((await app.built()).volume).toBeCloseTo(bossed.volume, 5);
  expect(editor.history.undoLabel).toBeUndefined();
});

test.each([
  ['is cancelled', /cancelled/, (builder) => builder.cancel()],
  ['hangs', /too long/, (builder) => vi.advanceTimersByTime(builder.link.patience)],
  ['kills the worker', /crashed/, (_, listener) => listener.onDeath()],
])('a feature that %s fails until it is edited', async (_, reason, interrupt) => {
  const { app, kernel } = await openTrapped();
  vi.useFakeTimers();
  app.change('boss', { distance: 99 });
  const listener = await kernel.stuck;
  expect(app.builder.progress.feature).toBe('boss');
  expect(app.builder.result.parts.get('part').volume).toBeCloseTo(bossed.volume, 5);
  interrupt(app.builder, listener);
  const failed = await app.built();
  expect(failed.features[1].error).toMatch(reason);
  expect(failed.volume).toBeCloseTo(plate.volume, 5);

  app.builder.preview(withFeature(app.editor.document, 'boss', { distance: 1 }));
  expect((await app.built()).status).toBe('built');
  app.builder.preview(undefined);
  app.change('pad', { distance: 20 });
  expect((await app.built()).features[1].error).toMatch(reason);
  app.change('boss', { distance: 6 });
  expect((await app.built()).volume).toBeCloseTo(bossed.volume + plate.volume, 5);
  expect(kernel.starts).toBe(2);
});

test('a slow feature is not waited for once it has been edited again', async () => {
  const { app, kernel } = await openTrapped();
  vi.useFakeTimers();
  app.change('boss', { distance: 99 });
  await kernel.stuck;
  app.editor.undo();
  vi.advanceTimersByTime(app.builder.link.patience / 10);
  expect((await app.built()).status).toBe('built');
});

test('a kernel that cannot start gives a notice, and is tried again at the next edit', async () => {
  const app = await openSolids();
  await app.built();
  const { link } = app.builder;
  const { connect } = link;
  link.stop('died');
  link.connect = () => Promise.reject(new Error('No network.'));
  app.change('boss', { distance: 1 });
  expect((await app.built()).volume).toBeCloseTo(bossed.volume, 5);
  expect(app.editor.state.notice.lines[0]).toBe('No network.');
  link.connect = connect;
  app.change('boss', { distance: 2 });
  expect((await app.built()).volume).toBeCloseTo(plate.volume + 50 * Math.PI, 5);
});

test('a projection follows the solid, within the undo step that moved it', async () => {
  const top = { ...segment('top', [0, 10], [40, 10]), from: 'pad.end|pad.side(s1)' };
  const front = sketch('front', [top], { plane: 'XZ' });
  const app = await openSolids({ sketches: [plate.sketch, front], features: [plate.pad] });
  const { editor } = app;
  const projected = async () => (await app.built()) && editor.document.sketches[1].geometry[0];
  const opened = editor.document;
  await app.built();
  expect(editor.document).toBe(opened);

  app.change('pad', { distance: 25 });
  expect(await projected()).toMatchObject({ start: [0, 25], end: [40, 25], from: top.from });
  editor.undo();
  expect(await projected()).toMatchObject({ start: [0, 10] });
  expect(editor.history.undoLabel).toBeUndefined();
  editor.redo();
  expect(await projected()).toMatchObject({ start: [0, 25] });
});

test('a query finds both pieces of a face that has been split', async () => {
  const slot = sketch('slot', rectangle(15, -5, 10, 40), { plane: 'pad.end' });
  const cut = { ...plate.pad, id: 'cut', sketch: 'slot', distance: -4, operation: 'cut' };
  const app = await openSolids({ sketches: [plate.sketch, slot], features: [plate.pad, cut] });
  const [{ serial }] = (await app.built()).bodies;
  expect(await app.builder.ask('locate', serial, 'pad.end')).toHaveLength(2);
});
