import type { Vector } from '../../solver2d/index.js';
import type { Editor } from '../editor/editor.js';
import type { Scene } from '../editor/scene.js';
import { type Curve, isBuiltIn, type Shape } from '../editor/shapes.js';
import { type Path, StraightPath } from '../../kernel/plane/path.js';
import { contains, distance, minus } from '../../kernel/plane/plane.js';
import type { Pointer } from '../tools/tool.js';
import { firstCrossing, heldBy, tracksInReach, withExactHeadings } from './following.js';
import { roundAlong, roundingStep, roundPlace } from './rounding.js';
import { type Aim, freeAt, type Snap, type Track } from './snap.js';
import { findSpot } from './spots.js';
import {
  curvesThrough,
  exactly,
  gapTo,
  type Surroundings,
  surroundingsOf,
} from './surroundings.js';
import {
  alignmentTracks,
  curveTrack,
  departureHeadings,
  levelHeadings,
  straightHeadings,
} from './tracks.js';

/** How many hovered points are kept in mind, and how many straights. More would snap by accident. */
const remembered = { points: 3, straights: 2 };

/**
 * The way into the inference. A tool keeps one, and asks it where the pointer lands:
 * `snapper.snap(pointer).at`. `previewOf` shows the answer. With Shift held, it only rounds.
 */
export class Snapper {
  /** References, the latest first. */
  private points: string[] = [];
  private straights: string[] = [];

  constructor(private readonly editor: Editor) {}

  snap({ screen, shift }: Pointer, aim: Aim = {}): Snap {
    const { camera, sketch } = this.editor.state;
    const pointed = camera.toSketch(screen);
    if (shift || !sketch) return freeAt(this.rounded(pointed, aim, aim.lock));

    const { from, lock } = aim;
    if (from) aim = { direction: (at) => minus(at, from.at), ...aim };
    const near = surroundingsOf(sketch.scene, pointed, this.reach, aim.accepts);
    if (!near.isCrowded) this.remember(near);
    const cues = this.cues(sketch.scene, aim, near);
    const headings = this.headings(sketch.scene, aim, cues);
    const tracks = tracksInReach([...this.tracks(aim, near, cues), ...headings], near);
    const snap = lock
      ? this.locked(sketch.scene, lock, tracks, near, aim)
      : (findSpot(near, aim) ?? this.onTracks(tracks, near, aim));
    return withExactHeadings(snap, headings, this.reach);
  }

  /** Forgets what has been hovered. */
  reset(): void {
    this.points = [];
    this.straights = [];
  }

  private get reach(): number {
    return this.editor.reach / this.editor.state.camera.scale;
  }

  private rounded(at: Vector, aim: Aim, within?: Path | Vector): Vector {
    if (Array.isArray(within)) return within;
    const base = baseOf(aim) ?? [0, 0];
    const step = roundingStep(this.editor);
    return within ? roundAlong(within, at, base, step) : roundPlace(at, base, step);
  }

  private onTracks([best, ...others]: Track[], near: Surroundings, aim: Aim): Snap {
    if (!best) return freeAt(this.rounded(near.at, aim));
    const crossing = aim.isRim ? undefined : firstCrossing(best.path, others, near.at, near.reach);
    const at = crossing?.at ?? this.rounded(near.at, aim, best.path);
    return heldBy(freeAt(at), crossing ? [best, crossing.track] : [best], this.reach);
  }

  /** A lock leaves room for one track at most, and for a spot only if that happens to lie on it. */
  private locked(
    scene: Scene,
    lock: Path | Vector,
    tracks: Track[],
    near: Surroundings,
    aim: Aim,
  ): Snap {
    const target = this.rounded(near.at, aim, lock);
    const isPlace = Array.isArray(lock);
    const crossing = isPlace ? undefined : firstCrossing(lock, tracks, target, near.reach, true);
    const at = crossing?.at ?? target;
    const fits = (place: Vector): boolean =>
      (isPlace ? distance(lock, place) : gapTo(lock, place)) <= exactly * this.reach;
    const spot = findSpot(surroundingsOf(scene, at, this.reach, aim.accepts), aim, fits);
    if (spot) return { ...spot, isOverdefined: true };
    return heldBy(freeAt(at), crossing ? [crossing.track] : [], this.reach);
  }

  /** Hovering over a circle or an arc brings its centre to mind. */
  private remember({ markers: [marker], curves: [curve] }: Surroundings): void {
    const note = (list: keyof typeof remembered, ref: string): void => {
      this[list] = [...new Set([ref, ...this[list]])].slice(0, remembered[list]);
    };
    if (marker) note('points', marker.ref);
    else if (curve && 'center' in curve.item) note('points', `${curve.ref}.center`);
    else if (curve && isStraight(curve) && !isBuiltIn(curve.ref)) note('straights', curve.ref);
  }

  private cues(scene: Scene, aim: Aim, near: Surroundings): Shape[] {
    const hovered = near.isCrowded ? [] : [...this.points, ...this.straights];
    return [...new Set([...(aim.cues ?? []), ...hovered])]
      .flatMap((ref) => scene.shape(ref) ?? [])
      .filter((shape) => isAccepted(shape, aim));
  }

  private headings(scene: Scene, aim: Aim, cues: Shape[]): Track[] {
    const { from, levelWith } = aim;
    if (!from) return levelWith ? levelHeadings(levelWith, 'span') : [];
    const adjoining = curvesThrough(scene, from, this.reach).filter((curve) =>
      isAccepted(curve, aim),
    );
    return [
      ...levelHeadings(from.at, 'curve'),
      ...adjoining.flatMap((curve) => departureHeadings(from.at, curve)),
      ...cues.filter(isStraight).flatMap((curve) => straightHeadings(from.at, curve)),
    ];
  }

  private tracks(aim: Aim, near: Surroundings, cues: Shape[]): Track[] {
    const { tracks = [], isRim } = aim;
    if (isRim) return [...tracks];
    const view = this.editor.state.camera.visible();
    const base = baseOf(aim);
    // The axes stand for the origin, and the headings for the stroke's own start.
    const points = cues
      .filter((shape) => shape.kind === 'marker')
      .filter(({ ref, at }) => !isBuiltIn(ref) && contains(view, at))
      .filter(({ at }) => !base || distance(at, base) > exactly * this.reach);
    return [...tracks, ...near.curves.map(curveTrack), ...points.flatMap(alignmentTracks)];
  }
}

function baseOf({ base, from, levelWith }: Aim): Vector | undefined {
  return base ?? from?.at ?? levelWith;
}

function isAccepted(shape: Shape, { accepts }: Aim): boolean {
  return accepts?.(shape) ?? true;
}

function isStraight(shape: Shape): shape is Curve & { path: StraightPath } {
  return shape.kind === 'curve' && shape.path instanceof StraightPath;
}
