/** Calls `tick` once, at the next frame, with the seconds that have passed by then. */
export type Clock = (tick: (seconds: number) => void) => void;

/** After a stall, or in a hidden tab, a motion goes on from where it was. */
const longestFrame = 0.1;

export const frameClock: Clock = (tick) => {
  const asked = Number(document.timeline.currentTime);
  requestAnimationFrame((now) => tick(Math.min(longestFrame, Math.max(0, now - asked) / 1000)));
};
