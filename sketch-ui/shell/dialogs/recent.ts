import { Download, Trash2 } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { jsonFile } from '../../editor/files.js';
import type { Listing } from '../../storage/library.js';
import { iconButton } from '../controls.js';
import { download } from '../transfer.js';
import type { DialogProps } from './dialog.js';
import { Thumbnail } from './thumbnail.js';
import './recent.css';

/** How many are listed at first, and after each request for more. */
const pageLength = 20;

export function Recent(props: DialogProps): ComponentChild {
  const { autosave } = props;
  const [listings, setListings] = useState<Listing[] | undefined>(undefined);
  const [count, setCount] = useState(pageLength);
  const refresh = (): Promise<void> => autosave.recent().then(setListings);
  useEffect(() => void refresh(), []);

  const row = (listing: Listing): ComponentChild => {
    const remove = (): void => void autosave.delete(listing.id).then(refresh);
    return h(Row, { ...props, key: listing.id, listing, remove });
  };
  const showMore = (): void => setCount(count + pageLength);
  return h(
    'div',
    { class: 'dialog-body' },
    h(
      'p',
      { class: 'muted' },
      autosave.failure ?? 'Every edit is kept in this browser. Use Save for a file of your own.',
    ),
    listings?.length === 0 && h('p', { class: 'empty' }, 'What you draw or open will be here.'),
    h('ul', null, listings?.slice(0, count).map(row)),
    listings?.[count] && h('button', { class: 'outlined', onClick: showMore }, 'Show more'),
  );
}

interface RowProps extends DialogProps {
  listing: Listing;
  remove(): void;
}

function Row({ autosave, listing, close, remove }: RowProps): ComponentChild {
  const { id, record, raw } = listing;
  const { name = 'Unreadable document', text = '', sketchId } = record ?? {};
  const [isDoomed, setDoomed] = useState(false);
  const isShown = id === autosave.tab.shown?.id;
  const thumbnail = useMemo(() => h(Thumbnail, { text, sketchId, size: [72, 48] }), [text]);
  const when = record ? timeOf(record.changedAt) : 'Damaged, or from a newer Tangency';

  const open = (): void => {
    close();
    if (!isShown) void autosave.reopen(listing);
  };
  const save = (): void => download(jsonFile(name, record ? text : JSON.stringify(raw)));
  // Keep takes the place of Delete, so that a double click deletes nothing.
  const actions = isDoomed
    ? [
        h('button', { class: 'outlined small danger', onClick: remove }, 'Delete for good'),
        h('button', { class: 'outlined small', onClick: () => setDoomed(false) }, 'Keep'),
      ]
    : [
        iconButton(`Download ${name}`, Download, save),
        !isShown && iconButton(`Delete ${name}`, Trash2, () => setDoomed(true)),
      ];
  return h(
    'li',
    null,
    h(
      'button',
      { class: 'document', disabled: !record, onClick: open },
      thumbnail,
      h('strong', { class: 'ellipsis' }, name),
      h('span', { class: 'ellipsis' }, isShown ? `${when} · In this tab` : when),
    ),
    actions,
  );
}

function timeOf(milliseconds: number): string {
  const date = new Date(milliseconds);
  return date.toDateString() === new Date().toDateString()
    ? `Today, ${date.toLocaleTimeString(undefined, { timeStyle: 'short' })}`
    : date.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}
