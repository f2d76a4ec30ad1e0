import { type ComponentChild, h } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Workspace } from '../commands/command.js';
import { DimensionLayer } from '../view/dimension-layer.js';
import { GlyphLayer } from '../view/glyph-layer.js';
import { bindInput } from '../view/input.js';
import { SketchView } from '../view/sketch-view.js';
import { showContextMenu } from './context-menu.js';
import { Preferences } from './preferences.js';

interface Props {
  workspace: Workspace;
  theme: 'light' | 'dark';
}

export function Canvas({ workspace, theme }: Props): ComponentChild {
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
    return bindInput(host.current, editor, toolbox, {
      showMenu: (place) => showContextMenu(workspace, place),
      alwaysZooms: () => editor.feature(Preferences).get('scrollZooms'),
    });
  }, [editor, toolbox]);
  useEffect(() => view?.restyle(), [view, theme]);

  return h(
    'div',
    {
      ref: host,
      class: 'canvas',
      style: { cursor },
      'data-view': [...camera.center, camera.scale].join(' '),
    },
    h('canvas', { ref: canvas, role: 'img', 'aria-label': 'Drawing', hidden: !view }),
    h('svg', { class: 'annotations' }, h(DimensionLayer, workspace), h(GlyphLayer, workspace)),
  );
}
