import { CircleAlert, TriangleAlert, X } from 'lucide';
import { type ComponentChild, h } from 'preact';
import type { Editor } from '../editor/editor.js';
import { icon, iconButton } from './controls.js';

export function NoticeCard({ editor }: { editor: Editor }): ComponentChild {
  const { notice } = editor.state;
  if (!notice) return null;
  return h(
    'section',
    { role: 'alert', class: `card notice ${notice.kind}` },
    icon(notice.kind === 'error' ? CircleAlert : TriangleAlert),
    h('h2', null, notice.title),
    iconButton('Dismiss', X, () => editor.update({ notice: undefined })),
    h(
      'ul',
      null,
      notice.lines.map((line) => h('li', null, line)),
    ),
  );
}
