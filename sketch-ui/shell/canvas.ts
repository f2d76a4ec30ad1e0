import { type ComponentChild, Fragment, h } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Workspace } from '../commands/command.js';
import { Stage } from '../solids/stage.js';
import { DimensionLayer } from '../view/dimension-layer.js';
import { GlyphLayer } from '../view/glyph-layer.js';
import { bindInput, type InputOptions } from '../view/input.js';
import { SketchView } from '../view/sketch-view.js';
import { Backdrop } from '../viewer/backdrop.js';
import { LazyViewer } from '../viewer/lazy-viewer.js';
import { ProgressCard } from '../viewer/progress-card.js';
import { showContextMenu } from './context-menu.js';
import { Preferences } from './preferences.js';

interface Props {
  workspace: Workspace;
  theme: 'light' | 'dark';
}

/** The solids, and in front of them the sketch, which is hidden while parts are worked on. */
export function Canvas({ workspace, theme }: Props): ComponentChild {
  const { editor } = workspace;
  useLayoutEffect(() => void editor.feature(Backdrop), [editor]);
  const input: InputOptions = {
    showMenu: (place) => showContextMenu(workspace, place),
    alwaysZooms: () => editor.feature(Preferences).get('scrollZooms'),
  };
  const props = { workspace, theme, input };
  return h(
    Fragment,
    null,
    h(LazyViewer, props),
    h(SketchCanvas, props),
    h(ProgressCard, workspace),
  );
}

function SketchCanvas({
  workspace,
  theme,
  input,
}: Props & { input: InputOptions }): ComponentChild {
  const { editor, toolbox } = workspace;
  const { camera, cursor } = editor.state;
  const host = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [view, setView] = useState<SketchView | undefined>(undefined);

  useLayoutEffect(() => {
    if (!host.current || !canvas.current) return undefined;
    SketchView.create(canvas.current, editor).then(setView, (error: unknown) => {
      const lines = ['Check that WebGL is turned on in this browser.', String(error)];
      editor.update({ notice: { kind: 'error', title: 'The sketch cannot be drawn', lines } });
    });
    return bindInput(host.current, editor, toolbox, input);
  }, [editor, toolbox]);
  useEffect(() => view?.restyle(), [view, theme]);

  const isShown = editor.feature(Stage).mode === 'sketch';
  return h(
    'div',
    {
      ref: host,
      class: 'canvas',
      style: { cursor, visibility: isShown ? 'visible' : 'hidden' },
      'data-view': [...camera.center, camera.scale].join(' '),
    },
    h('canvas', { ref: canvas, role: 'img', 'aria-label': 'Drawing', hidden: !view }),
    isShown &&
      h('svg', { class: 'annotations' }, h(DimensionLayer, workspace), h(GlyphLayer, workspace)),
  );
}
