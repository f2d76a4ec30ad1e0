import { afterEach, describe, expect, test, vi } from 'vitest';
import { distance } from '../../bench/residuals.js';
import { Camera } from '../../sketch-ui/editor/camera.js';
import { Touches } from '../../sketch-ui/view/touches.js';
import { Wheel } from '../../sketch-ui/view/wheel.js';
import { documentText, openApp } from './driver.js';
import { arm } from './sketches.js';

describe('scrolling', () => {
  const start = new Camera([800, 600], [0, 0], 4);
  const still = { deltaX: 0, deltaY: 0, deltaMode: 0, ctrlKey: false, timeStamp: 0 };
  function after(events, alwaysZooms = false) {
    const wheel = new Wheel();
    const turn = (camera, event) => wheel.turn(camera, { ...still, ...event }, [0, 0], alwaysZooms);
    return events.reduce(turn, start);
  }

  test.each([
    ['a notch in pixels', { deltaY: -100 }],
    ['a notch in lines', { deltaY: -3, deltaMode: 1 }],
    ['a slow notch on macOS', { deltaY: -4.000244140625 }],
    ['a pinch', { deltaY: -3, ctrlKey: true }],
  ])('%s zooms in about the pointer', (_, event) => {
    const camera = after([event]);
    expect(camera.scale).toBeGreaterThan(4);
    expect(distance(camera.toSketch([0, 0]), [-100, 75])).toBeLessThan(1e-9);
  });

  test('two fingers pan, however fast the stroke becomes', () => {
    const stroke = [{ deltaY: 4 }, { deltaY: 120, timeStamp: 16 }, { deltaX: 8, timeStamp: 32 }];
    expect(after(stroke)).toMatchObject({ scale: 4, center: [2, -31] });
  });

  test('a wheel zooms again after a pause, and everything does if that is asked for', () => {
    expect(after([{ deltaY: 4 }, { deltaY: 120, timeStamp: 900 }]).scale).toBeLessThan(4);
    expect(after([{ deltaY: 4 }], true).scale).toBeLessThan(4);
  });
});

describe('fingers', () => {
  afterEach(() => vi.useRealTimers());

  async function touch(text) {
    const app = await openApp(text);
    const showMenu = vi.fn();
    const touches = new Touches(app.editor, app.toolbox, showMenu);
    const screen = (at) => app.editor.state.camera.toScreen(at);
    const tap = (at, time) => {
      touches.down(1, screen(at));
      touches.up(1, time);
    };
    return { app, touches, screen, tap, showMenu };
  }

  test('one drags a point', async () => {
    const { app, touches, screen } = await touch(documentText([arm]));
    touches.down(1, screen([30, 40]));
    touches.move(1, screen([70, 0]));
    touches.up(1, 0);
    expect(distance(app.position('arm.end'), [50, 0])).toBeLessThan(1e-3);
  });

  test('a second cancels the drag, and the one that stays does not take it up again', async () => {
    const { app, touches, screen } = await touch(documentText([arm]));
    touches.down(1, screen([30, 40]));
    touches.move(1, screen([70, 0]));
    touches.down(2, [10, 10]);
    touches.up(2, 0);
    touches.move(1, screen([0, 70]));
    touches.up(1, 0);
    expect(distance(app.position('arm.end'), [30, 40])).toBeLessThan(1e-9);
    expect(app.editor.history.undoLabel).toBeUndefined();
  });

  test('two keep hold of what they touch, and a chain of lines goes on afterwards', async () => {
    const { app, touches, screen, tap } = await touch();
    app.run('line');
    tap([10, 10], 0);
    const { camera } = app.editor.state;
    touches.down(1, [300, 300]);
    touches.down(2, [400, 300]);
    touches.move(1, [250, 350]);
    touches.move(2, [450, 350]);
    for (const id of [1, 2]) touches.up(id, 1000);
    expect(distance(screen(camera.toSketch([300, 300])), [250, 350])).toBeLessThan(1e-9);
    expect(distance(screen(camera.toSketch([400, 300])), [450, 350])).toBeLessThan(1e-9);

    tap([25, 20], 2000);
    const [{ start, end }, ...rest] = app.stored().geometry;
    expect(distance(start, [10, 10]) + distance(end, [25, 20])).toBeLessThan(1e-6);
    expect(rest).toEqual([]);
  });

  test('only two quick taps in one place make a double click', async () => {
    const { app, tap } = await touch();
    const doubleClick = vi.spyOn(app.toolbox, 'doubleClick');
    tap([10, 10], 0);
    tap([10, 10], 1000);
    tap([30, 10], 1100);
    expect(doubleClick).not.toHaveBeenCalled();
    tap([30.5, 10], 1300);
    expect(doubleClick).toHaveBeenCalledOnce();
  });

  test('one that rests asks for the menu, and one that taps does not', async () => {
    const { touches, tap, showMenu } = await touch();
    vi.useFakeTimers();
    tap([10, 10], 0);
    vi.runAllTimers();
    touches.down(1, [50, 60]);
    vi.runAllTimers();
    expect(showMenu.mock.calls).toEqual([[[50, 60]]]);
  });
});
