import { Motion } from '../../sketch-ui/motion/motion.js';

/** A `Motion` of the app's editor, on a clock that `pass` steps at 50 frames a second. */
export function motionOf({ editor }) {
  let waiting = [];
  const motion = new Motion(editor, (tick) => waiting.push(tick));
  const frame = () => {
    const due = waiting;
    waiting = [];
    for (const tick of due) tick(0.02);
  };
  return {
    motion,
    /** `look` is called after each frame. */
    pass(seconds, look = undefined) {
      for (let count = Math.round(seconds / 0.02); count > 0; count--) {
        frame();
        look?.();
      }
    },
    /** The paths, once they have been worked out. Nothing may be playing. */
    traces() {
      while (waiting.length > 0) frame();
      return editor.state.traces;
    },
  };
}
