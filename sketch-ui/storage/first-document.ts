import { Camera } from '../editor/camera.js';
import type { Editor } from '../editor/editor.js';
import type { Files } from '../editor/files.js';
import type { Notice } from '../editor/state.js';
import type { Autosave } from './autosave.js';
import { fingerprint } from './records.js';

interface Start {
  editor: Editor;
  files: Files;
  autosave: Autosave;
  /** The file given to `tangency open`. */
  offered?: File;
  example: { fileName: string; text: string };
}

const unreadable: Notice = {
  kind: 'warning',
  title: 'A stored document cannot be read',
  lines: ['It is damaged, or comes from a newer Tangency. It is kept under Recent.'],
};

/** Opens the first of these that there is, and that opens. The first refusal stays in view. */
export async function openFirstDocument(start: Start): Promise<void> {
  const { editor, files, autosave, example } = start;
  let refusal: Notice | undefined;
  if (autosave.unreadable !== undefined) {
    await autosave.library.keep(autosave.unreadable).catch(() => undefined);
    refusal = unreadable;
  }
  const openExample = (): Promise<boolean> => files.openText(example.fileName, example.text);
  for (const open of [openOffered, resumeTab, openLatest, openExample]) {
    if (editor.state.file) break;
    await open(start);
    refusal ??= editor.state.notice;
  }
  if (refusal) editor.update({ notice: refusal });
}

/** Unless this tab has seen that very file before: then it has been reloaded. */
async function openOffered({ files, autosave, offered }: Start): Promise<void> {
  if (!offered) return;
  const mark = fingerprint(offered.name, new Uint8Array(await offered.arrayBuffer()));
  if (mark !== autosave.tab.offered && (await files.open(offered))) autosave.noteOffered(mark);
}

async function resumeTab({ editor, autosave }: Start): Promise<void> {
  const { shown } = autosave.tab;
  const view = autosave.tabStore.readView();
  if (!shown) return;
  if (shown.text !== undefined) await autosave.resume(shown);
  else {
    const listing = (await autosave.recent()).find(({ id }) => id === shown.id);
    if (listing) await autosave.reopen(listing);
  }
  if (!view || !editor.state.file) return;
  const { size, scale: fittedScale } = editor.state.camera;
  editor.update({ camera: new Camera(size, view.center, view.scale, fittedScale) });
}

/** A new tab carries on where the last one stopped, which may have been in a crash. */
async function openLatest({ editor, autosave }: Start): Promise<void> {
  const listings = await autosave.recent();
  if (editor.state.file || listings.length === 0) return;
  await autosave.reopen(listings[0]);
  if (listings.some(({ record }) => !record)) editor.update({ notice: unreadable });
}
