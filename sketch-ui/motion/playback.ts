import type { Sketch } from '../../solver2d/index.js';
import type { Mechanism } from './mechanism.js';
import type { Plan } from './plan.js';
import { shareOf, valueAt } from './range.js';

/** What happens at the end of the range. */
export type Repeat = 'loop' | 'bounce';

/** One run of a motion on the active sketch's solver, from leaving the drawing to returning to it. */
export class Playback {
  /** How far along the range it is, from 0 to 1. */
  share: number;
  /** The dimension's present value. */
  value: number;
  /** The last value at which it could go no further. */
  lockedAt?: number;
  private direction = 1;
  private readonly mechanism: Mechanism;

  constructor(
    solver: Sketch,
    private readonly plan: Plan,
  ) {
    this.mechanism = plan.mechanism(solver);
    this.value = plan.drawn;
    this.share = shareOf(plan.range, plan.drawn);
  }

  /** Says whether it got there. */
  seek(share: number): boolean {
    const { mechanism, plan } = this;
    const target = valueAt(plan.range, share);
    const isReached = mechanism.moveTo(target);
    this.value = isReached ? target : (this.lockedAt = mechanism.value);
    this.share = isReached ? share : shareOf(plan.range, this.value);
    return isReached;
  }

  /** Goes on by a share of the range, turning back at a lock. Says false if it is stuck both ways. */
  advance(amount: number, repeat: Repeat): boolean {
    const { share, direction } = this;
    const target = share + direction * amount;
    if (target > 1 && repeat === 'loop' && this.seek(1)) {
      this.seek(target % 1);
      return true;
    }
    const isReached = this.seek(Math.min(1, Math.max(0, target)));
    if (!isReached || target < 0 || target > 1) this.direction = -direction;
    if (isReached || this.share !== share) return true;
    return this.seek(Math.min(1, Math.max(0, share - direction * amount))) || this.share !== share;
  }
}
