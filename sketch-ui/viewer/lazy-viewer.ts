import { type ComponentChild, h } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Builder } from '../solids/builder.js';
import { Stage } from '../solids/stage.js';
import type * as Module from './viewer.js';

/** Nothing until a solid is needed, and from then on the 3D view. */
export function LazyViewer(props: Module.ViewerProps): ComponentChild {
  const { editor } = props.workspace;
  const [module, setModule] = useState<typeof Module | undefined>(undefined);
  const isNeeded = editor.feature(Stage).mode === 'part' || editor.feature(Builder).isBusy;
  useEffect(() => {
    if (!isNeeded || module) return;
    import('./viewer.js').then(setModule, (error: unknown) => {
      const lines = ['Check the connection, and reload the page.', String(error)];
      editor.update({ notice: { kind: 'error', title: 'The 3D view could not be loaded', lines } });
    });
  }, [isNeeded]);
  return module && h(module.Viewer, props);
}
