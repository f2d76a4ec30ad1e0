/** The 3D view and what floats over it. It is loaded, with three.js, when a solid is first needed. */
import { type ComponentChild, Fragment, h } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Workspace } from '../commands/command.js';
import { commandButton } from '../shell/controls.js';
import { keepsNoFocus } from '../shell/focus.js';
import { Builder } from '../solids/builder.js';
import { Stage } from '../solids/stage.js';
import type { InputOptions } from '../view/input.js';
import { homeView, sectionView } from './commands.js';
import { Cube } from './cube.js';
import { bindOrbit } from './input.js';
import { SectionControls } from './section-controls.js';
import { Section } from './section.js';
import { Eye, type Sight } from './sight.js';
import { SolidView } from './solid-view.js';
import './viewer.css';

export interface ViewerProps {
  workspace: Workspace;
  theme: string;
  input: InputOptions;
}

/** `data-view` has the two rows of the map from (x, y, z, 1) to pixels from the element's corner. */
export function Viewer({ workspace, theme, input }: ViewerProps): ComponentChild {
  const { editor } = workspace;
  const host = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const view = useRef<SolidView | undefined>(undefined);

  useLayoutEffect(() => {
    try {
      view.current = new SolidView(canvas.current!, editor);
    } catch (error) {
      const lines = ['Check that WebGL is turned on in this browser.', String(error)];
      editor.update({ notice: { kind: 'error', title: 'The solids cannot be drawn', lines } });
    }
    return bindOrbit(host.current!, editor, input);
  }, [editor]);
  useEffect(() => view.current?.restyle(), [theme]);

  const { sight } = editor.feature(Eye);
  const { mode, hover } = editor.feature(Stage).state;
  return h(
    Fragment,
    null,
    h(
      'div',
      {
        ref: host,
        class: 'viewer',
        style: { cursor: hover ? 'pointer' : 'default' },
        'data-mode': mode,
        'data-view': sight?.viewpoint.rows.slice(0, 2).flat().join(' '),
        'aria-busy': editor.feature(Builder).isBusy,
      },
      h('canvas', { ref: canvas, role: 'img', 'aria-label': 'Solids' }),
      sight && labels(sight),
    ),
    mode === 'part' && controls(workspace),
  );
}

function labels({ setting, viewpoint }: Sight): ComponentChild {
  return setting.guides.map(({ label }) => {
    if (!label) return null;
    const [left, top] = viewpoint.toScreen(label.at).map((pixels) => `${Math.round(pixels)}px`);
    return h('span', { class: 'guide-label', style: { left, top } }, label.text);
  });
}

function controls(workspace: Workspace): ComponentChild {
  const { editor } = workspace;
  const { cut } = editor.feature(Section);
  return h(
    'div',
    { class: 'viewer-controls', ...keepsNoFocus },
    h(Cube, { editor }),
    h(
      'div',
      { class: 'card orbit-controls', role: 'group', 'aria-label': 'View of the parts' },
      [homeView, sectionView].map((command) => commandButton(command, workspace)),
    ),
    cut && h(SectionControls, { editor, cut }),
  );
}
