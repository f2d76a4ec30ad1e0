import { type ComponentChild, h } from 'preact';
import type { Workspace } from '../commands/command.js';
import { Builder } from '../solids/builder.js';
import './progress-card.css';

/** Its style sheet keeps it out of sight unless the work takes a while. */
export function ProgressCard({ editor, files }: Workspace): ComponentChild {
  if (files.opening !== undefined) return card(`Opening ${files.opening}`, () => files.cancel());
  const builder = editor.feature(Builder);
  if (!builder.progress) return null;
  const { part, feature, done = 0, total = 1 } = builder.progress;
  if (feature === undefined) return card('Preparing the solids');
  const parts = (builder.previewed?.document ?? editor.document)?.parts;
  const own = parts?.find(({ id }) => id === part)?.features.find(({ id }) => id === feature);
  return card(`Building ${own?.label || feature}`, () => builder.cancel(), (done + 0.5) / total);
}

function card(text: string, cancel?: () => void, share?: number): ComponentChild {
  return h(
    'div',
    { class: 'card progress-card', role: 'group', 'aria-label': 'Progress' },
    h('span', { class: 'ellipsis' }, `${text}…`),
    h('progress', share === undefined ? { key: 'unknown' } : { key: 'known', value: share }),
    cancel && h('button', { class: 'small outlined', onClick: cancel }, 'Cancel'),
  );
}
