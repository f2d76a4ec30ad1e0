import { type ComponentChild, h } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { bindInput } from '../view/input.js';
import { SketchView } from '../view/sketch-view.js';
import type { Workspace } from './commands.js';
import type { Theme } from './theme.js';

interface Props {
  workspace: Workspace;
  theme: Theme;
}

export function Canvas({ workspace: { editor, toolbox }, theme }: Props): ComponentChild {
  const host = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [view, setView] = useState<SketchView | undefined>(undefined);

  useLayoutEffect(() => {
    if (!host.current || !canvas.current) return undefined;
    SketchView.create(canvas.current, editor).then(setView, (error: unknown) => {
      const lines = ['Check that WebGL is turned on in this browser.', String(error)];
      editor.update({ notice: { kind: 'error', title: 'The sketch cannot be drawn', lines } });
    });
    return bindInput(host.current, editor, toolbox);
  }, [editor, toolbox]);
  useEffect(() => view?.restyle(), [view, theme]);

  return h(
    'div',
    { ref: host, class: 'canvas', style: { cursor: editor.state.cursor } },
    h('canvas', { ref: canvas, role: 'img', 'aria-label': 'Drawing', hidden: !view }),
  );
}
