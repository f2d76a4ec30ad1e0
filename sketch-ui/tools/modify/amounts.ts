/** Sizes and places that follow the pointer until they are typed. */
import type { Vector } from '../../../solver2d/index.js';
import type { Editor } from '../../editor/editor.js';
import { Entry, type Field } from '../../editor/entry.js';
import type { Scene } from '../../editor/scene.js';
import type { Shape } from '../../editor/shapes.js';
import { formatNumber, type Kind, type Typed } from '../../editor/values.js';
import { minus, plus } from '../../../kernel/plane/plane.js';
import { roundingStep, roundTo } from '../../snapping/rounding.js';
import type { Pointer } from '../tool.js';
import { curveUnder, placeOf, sceneOf } from './support.js';

export interface Amount {
  name: string;
  kind: Kind;
  /** What it is until something is typed. */
  number: number;
}

/** From one field to the one below it, in pixels. */
const fieldPitch = 32;

export function amountOf(editor: Editor, { name, number }: Amount): Typed {
  return editor.feature(Entry).typed(name) ?? { value: number, number };
}

/** A column of fields, which starts `offset` pixels from a place. */
export function showAmounts(
  editor: Editor,
  amounts: Amount[],
  at: Vector,
  actions: { onInput(): void; onSubmit(): void },
  offset: Vector = [84, 32],
): void {
  const fields = amounts.map(({ name, kind, number }, k): Field => ({
    name,
    kind,
    at,
    offset: plus(offset, [0, k * fieldPitch]),
    text: formatNumber(number, kind, editor.unit),
    isLabelled: true,
  }));
  editor.feature(Entry).show({ fields, ...actions });
}

/** Clears what a gesture showed. */
export function putAway(editor: Editor): void {
  editor.feature(Entry).close();
  editor.update({ preview: undefined, hover: undefined });
}

/** A length as round as the zoom allows the pointer to tell apart. */
export function roundLength(editor: Editor, length: number): number {
  return roundTo(length, 5 * roundingStep(editor));
}

export interface Landing {
  at: Vector;
  /** The point that it has snapped to. */
  ref?: string;
}

/**
 * Where the pointer lands: on a point of `scene`, level or upright with `base`, or a round way from
 * there. With Shift held, it only rounds.
 */
export function landing(editor: Editor, scene: Scene, pointer: Pointer, base?: Vector): Landing {
  const place = placeOf(editor, pointer);
  const reach = pointer.shift ? 0 : editor.reach / editor.state.camera.scale;
  const hit = reach > 0 && scene.pick(place, reach, (shape: Shape) => shape.kind === 'marker');
  if (hit) return { at: hit.at, ref: hit.shape.ref };
  const [x, y] = minus(place, base ?? [0, 0]).map((run) =>
    base && Math.abs(run) < reach ? 0 : roundLength(editor, run),
  );
  return { at: plus(base ?? [0, 0], [x, y]) };
}

/** The same, where a circle, an arc or an ellipse also stands for its centre. */
export function centerUnder(editor: Editor, pointer: Pointer): Landing {
  const scene = sceneOf(editor);
  const landed = landing(editor, scene, pointer);
  const round = !landed.ref && curveUnder(editor, pointer, ({ item }) => 'center' in item);
  if (!round) return landed;
  const ref = `${round.curve.ref}.center`;
  return { at: scene.position(ref)!, ref };
}
