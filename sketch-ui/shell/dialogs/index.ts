import { X } from 'lucide';
import { type ComponentChild, type FunctionComponent, h } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { AppProps } from '../app.js';
import { iconButton } from '../controls.js';
import { type DialogName, Overlays } from '../overlays.js';
import type { DialogProps } from './dialog.js';
import { Gallery } from './gallery.js';
import { Palette } from './palette.js';
import { Recent } from './recent.js';
import { Shortcuts } from './shortcuts.js';
import './dialog.css';

const dialogs: Record<DialogName, { title: string; view: FunctionComponent<DialogProps> }> = {
  palette: { title: 'Commands', view: Palette },
  shortcuts: { title: 'Shortcuts and gestures', view: Shortcuts },
  examples: { title: 'Examples', view: Gallery },
  recent: { title: 'Recent documents', view: Recent },
};

/** The dialog that is open, if any. */
export function Dialogs(props: AppProps): ComponentChild {
  const name = props.workspace.editor.feature(Overlays).dialog;
  return useMemo(() => name && h(OpenDialog, { ...props, key: name, name }), [name]);
}

function OpenDialog({ name, ...props }: AppProps & { name: DialogName }): ComponentChild {
  const host = useRef<HTMLDialogElement>(null);
  const { title, view } = dialogs[name];
  useLayoutEffect(() => host.current!.showModal(), []);
  const close = (): void => {
    host.current?.close();
    props.workspace.editor.feature(Overlays).close();
  };
  return h(
    'dialog',
    {
      ref: host,
      class: `${name}-dialog`,
      'aria-label': title,
      onCancel: close,
      // The dialog's content covers all of it, so only the backdrop is the dialog itself.
      onClick: ({ target }: Event) => target === host.current && close(),
    },
    name !== 'palette' &&
      h(
        'div',
        { class: 'dialog-title', tabIndex: -1, autofocus: true },
        h('h2', null, title),
        iconButton('Close', X, close),
      ),
    h(view, { ...props, close }),
  );
}
