import { type ComponentChild, h } from 'preact';
import { type Example, examples } from '../../examples.js';
import type { DialogProps } from './dialog.js';
import { Thumbnail } from './thumbnail.js';
import './gallery.css';

export function Gallery({ workspace, close }: DialogProps): ComponentChild {
  const card = ({ label, description, fileName, text, picture }: Example): ComponentChild =>
    h(
      'button',
      {
        'aria-label': label,
        onClick() {
          close();
          void workspace.files.openText(fileName, text);
        },
      },
      picture
        ? h(
            'svg',
            { class: 'thumbnail', viewBox: '0 0 240 160', 'aria-hidden': true },
            h('use', { href: `${picture}#drawing` }),
          )
        : h(Thumbnail, { text, size: [240, 160] }),
      h('strong', null, label),
      h('span', null, description),
    );
  return h('div', { class: 'dialog-body' }, examples.map(card));
}
