import { type ComponentChild, h } from 'preact';
import { type Example, examples } from '../../examples.js';
import type { DialogProps } from './dialog.js';
import { Thumbnail } from './thumbnail.js';
import './gallery.css';

export function Gallery({ workspace, close }: DialogProps): ComponentChild {
  const card = ({ label, description, fileName, text }: Example): ComponentChild =>
    h(
      'button',
      {
        'aria-label': label,
        onClick() {
          close();
          void workspace.files.openText(fileName, text);
        },
      },
      h(Thumbnail, { text, size: [240, 160] }),
      h('strong', null, label),
      h('span', null, description),
    );
  return h('div', { class: 'dialog-body' }, examples.map(card));
}
