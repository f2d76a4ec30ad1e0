import type { Vector } from '../../solver2d/index.js';
import type { Camera } from '../editor/camera.js';

type Scroll = Pick<WheelEvent, 'deltaX' | 'deltaY' | 'deltaMode' | 'ctrlKey' | 'timeStamp'> & {
  /** Not standard. It counts 120 for each notch of a wheel. */
  wheelDeltaY?: number;
};

/** Pixels for each unit of `deltaMode`: pixels, lines and pages. */
const units = [1, 33, 400];
/** The most that one event zooms, as a power of e. */
const largestZoom = 0.4;
/** Events fewer milliseconds apart than this belong to one stroke. */
const strokeGap = 200;
/** A slow notch of a wheel on macOS, in pixels. */
const macNotch = 4.000244140625;

/** A wheel zooms. On a trackpad two fingers pan, and a pinch zooms. */
export class Wheel {
  private last = { timeStamp: -Infinity, isTrackpad: false };

  /** The camera after an event, with the pointer `at` a place on the screen. */
  turn(camera: Camera, event: Scroll, at: Vector, alwaysZooms = false): Camera {
    const { deltaX, deltaY, deltaMode, ctrlKey, timeStamp } = event;
    // A stroke on a trackpad starts gently, but may grow as large as any wheel's step.
    const isSameStroke = timeStamp - this.last.timeStamp < strokeGap;
    const isTrackpad = isSameStroke ? this.last.isTrackpad || deltaX !== 0 : !isNotch(event);
    this.last = { timeStamp, isTrackpad };

    const [x, y] = [deltaX * units[deltaMode], deltaY * units[deltaMode]];
    if (isTrackpad && !ctrlKey && !alwaysZooms) return camera.panned([x, y], [0, 0]);
    // A pinch arrives as small steps with Ctrl held.
    const power = -y * (ctrlKey ? 0.01 : 0.002);
    return camera.zoomed(Math.exp(Math.max(-largestZoom, Math.min(largestZoom, power))), at);
  }
}

/** Browsers do not say what device scrolled, so this goes by the size of the step. */
function isNotch({ deltaX, deltaY, deltaMode, wheelDeltaY }: Scroll): boolean {
  if (deltaMode !== 0) return true;
  if (deltaX !== 0 || deltaY === 0) return false;
  const isWhole = wheelDeltaY !== undefined && wheelDeltaY % 120 === 0;
  return Math.abs(deltaY) >= (isWhole ? 30 : 50) || deltaY % macNotch === 0;
}
