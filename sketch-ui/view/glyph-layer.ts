import { type ComponentChild, Fragment, h, type VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Annotations } from '../annotations/annotations.js';
import type { Workspace } from '../commands/command.js';
import { type Glyph, isAtHoveredPoint } from '../constraints/glyphs.js';
import { type Hint, layOutHints } from '../constraints/hints.js';
import { iconOf } from '../constraints/icons.js';
import { glyphSize } from '../constraints/spots.js';
import type { EditorState } from '../editor/state.js';
import './glyph-layer.css';

/** Takes an icon's grid of 24 to 16 pixels, with its multiples of 3 in the middles of pixels. */
const iconTransform = `translate(0.5 0.5) scale(${2 / 3})`;
/** A warning triangle on the corner, so that a conflict does not rest on colour alone. */
const conflictBadge = 'M16.5 -4.5 21.5 4.5H11.5Z';

function chip({ type, box }: Hint, look: string, id?: string): VNode {
  const parts = iconOf(type).map(([tag, attributes]) => h(tag, attributes));
  return h(
    'g',
    { class: `glyph ${look}`, transform: `translate(${box.minX} ${box.minY})`, 'data-id': id },
    h('rect', { x: 0.5, y: 0.5, width: glyphSize - 1, height: glyphSize - 1, rx: 3.5 }),
    h('g', { transform: iconTransform }, parts),
    look.includes('conflict') && [
      h('path', { class: 'badge', d: conflictBadge }),
      h('path', { class: 'badge-mark', d: 'M16.5 -1V2M16.5 3V4' }),
    ],
  ) as VNode;
}

/** `hovered` for the glyphs of the hovered constraint, and `related` for those of hovered geometry. */
function emphasisOf(state: Readonly<EditorState>): (glyph: Glyph) => string | undefined {
  const { sketch, hover, hoverConstraint } = state;
  const acting = hover === undefined ? [] : (sketch?.links.constraintsOn(hover) ?? []);
  const related = new Set(acting.map(({ id }) => id));
  return (glyph) => {
    if (glyph.ids.some((id) => id === hoverConstraint)) return 'hovered';
    const isRelated =
      isAtHoveredPoint(glyph, state) ||
      (!glyph.isLatent && glyph.ids.some((id) => related.has(id)));
    return isRelated ? 'related' : undefined;
  };
}

/**
 * Children of the SVG that lies over the canvas, in CSS pixels. A hover draws its few glyphs again
 * on top of the rest, which stay as they are.
 */
export function GlyphLayer({ editor }: Workspace): ComponentChild {
  const { state } = editor;
  const { camera, preview, hover, hoverConstraint, selectedConstraints } = state;
  const { glyphs } = editor.feature(Annotations).layout;
  const selected = useMemo(() => new Set(selectedConstraints), [selectedConstraints]);
  const lookOf = ({ id, fault }: Glyph): string =>
    [fault, selected.has(id) && 'selected'].filter(Boolean).join(' ');

  const resting = useMemo(() => {
    const shown = glyphs.filter(({ isLatent }) => !isLatent);
    return h(
      'g',
      { class: 'glyphs' },
      shown.map((glyph) => chip(glyph, lookOf(glyph), glyph.id)),
    );
  }, [glyphs, selected]);
  const lit = useMemo(() => {
    const emphasis = emphasisOf(state);
    const chips = glyphs
      .filter(emphasis)
      .map((glyph) => chip(glyph, `${lookOf(glyph)} ${emphasis(glyph)}`));
    return h('g', null, chips);
  }, [glyphs, selected, hover, hoverConstraint]);
  const hints = preview ? layOutHints(preview, camera).map((hint) => chip(hint, 'hint')) : [];

  return h(Fragment, null, resting, lit, h('g', null, hints));
}
