/** Calls `tick` once, at the next frame, with the seconds that have passed by then. */
export type Clock = (tick: (seconds: number) => void) => void;

/** After a stall, or in a hidden tab, a motion goes on from where it was. */
const longestFrame = 0.1;

/** While a tick runs, the time of its frame. The next counts from there, so no time is lost. */
let frameTime: number | undefined;

/**
 * It ticks just after a frame, as an input event would. Within one, the labels would show a change
 * at once, and the canvas only a frame later.
 */
export const frameClock: Clock = (tick) => {
  const asked = frameTime ?? performance.now();
  const run = (now: number): void => {
    frameTime = now;
    try {
      tick(Math.min(longestFrame, Math.max(0, now - asked) / 1000));
    } finally {
      frameTime = undefined;
    }
  };
  requestAnimationFrame((now) => setTimeout(() => run(now)));
};
