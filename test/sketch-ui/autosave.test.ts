import { describe, expect, test } from 'vitest';
import { Editor } from '../../sketch-ui/editor/editor.js';
import { Files } from '../../sketch-ui/editor/files.js';
import { addSketch } from '../../sketch-ui/editor/sketches.js';
import { Autosave } from '../../sketch-ui/storage/autosave.js';
import { openFirstDocument } from '../../sketch-ui/storage/first-document.js';
import { Library } from '../../sketch-ui/storage/library.js';
import { TabStore } from '../../sketch-ui/storage/tab-store.js';
import { documentText } from './driver.js';

const sketch = (id) => ({ id, geometry: [], constraints: [] });
const example = { fileName: 'example.json', text: documentText([sketch('a'), sketch('b')]) };
const fileOf = (name, id = 'fromFile') => new File([documentText([sketch(id)])], name);
const full = new DOMException('No room', 'QuotaExceededError');

/** Stands in for a browser: one database, and for each tab a session. */
function startBrowser() {
  const browser = { records: new Map(), refusal: undefined, room: Infinity, openTab };
  const shared = new Map();
  const areaOf = (texts) => ({
    keys: () => [...texts.keys()],
    get: (key) => texts.get(key),
    delete: (key) => texts.delete(key),
    set(key, text) {
      if (text.length > browser.room) throw full;
      texts.set(key, text);
    },
  });

  async function openTab({ session = new Map(), offered } = {}) {
    let isAlive = true;
    /** A call takes time, and is lost if its tab goes first. */
    const later = async (work) => {
      await new Promise((resolve) => setTimeout(() => isAlive && resolve()));
      return work();
    };
    const library = new Library({
      entries: () => later(() => structuredClone([...browser.records])),
      delete: (key) => later(() => browser.records.delete(key)),
      update: (key, change) =>
        later(() => {
          if (browser.refusal) throw browser.refusal;
          browser.records.set(key, structuredClone(change(browser.records.get(key))));
        }),
    });
    const tabStore = new TabStore(areaOf(session), areaOf(shared));
    const editor = new Editor();
    const files = new Files(editor);
    const autosave = new Autosave(editor, files, library, tabStore);
    await openFirstDocument({ editor, files, autosave, offered, example });

    return {
      editor,
      files,
      autosave,
      draw: (x) => editor.edit('Point', (draft) => draft.add({ type: 'point', at: [x, 0] })),
      drawn: () => xsOf(editor.state.sketch.source),
      name: () => editor.state.file.name,
      duplicate: () => openTab({ session: new Map(session), offered }),
      reload(options) {
        isAlive = false;
        return openTab({ session, offered, ...options });
      },
      /** What is drawn in each recent document. */
      recent: async () =>
        (await autosave.recent()).map(({ record }) => xsOf(JSON.parse(record.text).sketches[0])),
    };
  }
  return browser;
}

const xsOf = ({ geometry }) => geometry.map(({ at }) => at[0]);

/** A browser whose one tab has stored a document with a point at x = 1. */
async function withWork() {
  const browser = startBrowser();
  const tab = await browser.openTab();
  tab.draw(1);
  await tab.autosave.flush();
  return { browser, tab };
}

describe('a reload', () => {
  test('straight after each edit loses nothing, and makes no second record', async () => {
    let tab = await startBrowser().openTab();
    for (const x of [1, 2, 3]) {
      tab.draw(x);
      tab = await tab.reload();
    }
    expect(tab.drawn()).toEqual([1, 2, 3]);
    expect(await tab.recent()).toEqual([[1, 2, 3]]);
  });

  test('comes back to the name, the sketch and the view', async () => {
    const before = await startBrowser().openTab();
    before.files.rename('Lever');
    addSketch(before.editor, 'XZ');
    before.editor.showSketch('b');
    before.editor.zoom(3, [10, 20]);
    const { center, scale } = before.editor.state.camera;

    const { state } = (await before.reload()).editor;
    expect([state.file.name, state.sketch.source.id]).toEqual(['Lever', 'b']);
    expect(state.file.document.sketches).toHaveLength(3);
    expect(state.camera).toMatchObject({ center, scale });
  });

  test('keeps an undo', async () => {
    const { tab } = await withWork();
    tab.editor.undo();
    expect((await tab.reload()).drawn()).toEqual([]);
  });

  test('straight after an edit and New keeps both documents', async () => {
    const before = await startBrowser().openTab();
    before.draw(1);
    before.files.startNew();
    const tab = await before.reload();
    expect([tab.name(), await tab.recent()]).toEqual(['Untitled.json', [[1]]]);
  });

  test('finds a document that is too large for the session in the library', async () => {
    const { browser, tab } = await withWork();
    browser.room = 400;
    tab.draw(2);
    expect(tab.autosave.isAtRisk).toBe(true);
    await tab.autosave.flush();
    expect(tab.autosave.isAtRisk).toBe(false);
    expect((await tab.reload()).drawn()).toEqual([1, 2]);
  });
});

test('a crash straight after an edit loses nothing, though the session goes too', async () => {
  const { browser, tab: crashed } = await withWork();
  crashed.draw(2);
  const tab = await crashed.reload({ session: new Map() });
  expect([tab.drawn(), await tab.recent()]).toEqual([[1, 2], [[1, 2]]]);
  expect(browser.records.size).toBe(1);
});

describe('two tabs on one document', () => {
  test.each([
    ['a duplicated tab', ({ tab }) => tab.duplicate()],
    ['a new tab', ({ browser }) => browser.openTab()],
  ])('%s and the first keep their own versions', async (_, openSecond) => {
    const work = await withWork();
    const [first, second] = [work.tab, await openSecond(work)];
    expect(second.drawn()).toEqual([1]);
    for (const x of [2, 3]) {
      first.draw(x);
      second.draw(-x);
      await Promise.all([first.autosave.flush(), second.autosave.flush()]);
    }
    expect(second.editor.state.toast.text).toMatch(/Both versions are kept/);
    expect((await first.recent()).map(String).sort()).toEqual(['1,-2,-3', '1,2,3']);
    expect((await first.reload()).drawn()).toEqual([1, 2, 3]);
    expect((await second.reload()).drawn()).toEqual([1, -2, -3]);
  });

  test('the one that only looks neither writes nor changes', async () => {
    const { tab } = await withWork();
    const onlooker = await tab.duplicate();
    tab.draw(2);
    await tab.autosave.flush();
    onlooker.editor.showSketch('b');
    onlooker.editor.showSketch('a');
    const reloaded = await onlooker.reload();
    expect([reloaded.drawn(), await reloaded.recent()]).toEqual([[1], [[1, 2]]]);
  });
});

describe('recent documents', () => {
  test('leave out examples and new sketches that were only looked at', async () => {
    const tab = await startBrowser().openTab();
    expect(tab.name()).toBe('example.json');
    tab.editor.showSketch('b');
    tab.files.startNew();
    expect(await tab.recent()).toEqual([]);
  });

  test('list a file once, however often it is opened', async () => {
    const tab = await startBrowser().openTab();
    for (let count = 0; count < 3; count++) {
      await tab.files.open(fileOf('part.json'));
      await tab.autosave.flush();
    }
    expect(await tab.recent()).toHaveLength(1);
  });

  test('can be reopened, edited in place and deleted', async () => {
    const { tab } = await withWork();
    tab.files.startNew();
    const [listing] = await tab.autosave.recent();
    await tab.autosave.reopen(listing);
    tab.draw(2);
    expect(await tab.recent()).toEqual([[1, 2]]);
    await tab.files.openText(example.fileName, example.text);
    await tab.autosave.delete(listing.id);
    expect(await tab.recent()).toEqual([]);
  });

  test('are not disturbed by a file that cannot be opened', async () => {
    const { tab } = await withWork();
    await tab.files.open(new File(['{'], 'bad.json'));
    tab.draw(2);
    expect(await tab.recent()).toEqual([[1, 2]]);
  });
});

describe('a file that the server offers', () => {
  test('is shown, and a reload keeps its edits', async () => {
    const { browser } = await withWork();
    const tab = await browser.openTab({ offered: fileOf('part.json') });
    tab.draw(7);
    const reloaded = await tab.reload();
    expect([reloaded.name(), reloaded.drawn()]).toEqual(['part.json', [7]]);
  });

  test.each([
    ['changed', fileOf('part.json', 'changed')],
    ['different', fileOf('other.json')],
  ])('wins when it is %s, and the edits stay among the recent', async (_, offered) => {
    const before = await startBrowser().openTab({ offered: fileOf('part.json') });
    before.draw(7);
    const tab = await before.reload({ offered });
    expect([tab.name(), tab.drawn()]).toEqual([offered.name, []]);
    expect(await tab.recent()).toContainEqual([7]);
  });
});

describe('faults', () => {
  test.each([
    ['a newer version', (record) => ({ ...record, version: 2 })],
    ['a text that is cut off', (record) => ({ ...record, text: record.text.slice(0, 50) })],
    ['no form at all', () => 5],
  ])('a record with %s is reported and kept', async (_, damage) => {
    const { browser, tab: first } = await withWork();
    const [[id, record]] = browser.records;
    browser.records.set(id, damage(record));

    const tab = await browser.openTab();
    expect(tab.editor.state.notice.lines.join()).toMatch(/kept under Recent/);
    expect(tab.drawn()).toEqual([]);
    tab.draw(2);
    await Promise.all([tab.autosave.flush(), first.autosave.flush()]);
    expect(browser.records.get(id)).toEqual(damage(record));
  });

  test('a session that cannot be read is moved to the library', async () => {
    const browser = startBrowser();
    const tab = await browser.openTab({ session: new Map([['tangency.tab', '{"version":9}']]) });
    expect(tab.editor.state.notice.title).toMatch(/cannot be read/);
    expect([...browser.records.values()]).toEqual(['{"version":9}']);
  });

  test.each([
    [full, /storage is full/],
    [new DOMException('Denied', 'SecurityError'), /does not let/],
  ])('%s gives a warning, and the work waits until it passes', async (refusal, warning) => {
    const { browser, tab } = await withWork();
    browser.refusal = refusal;
    tab.draw(2);
    tab.files.startNew();
    expect(await tab.recent()).toEqual([[1, 2]]);
    expect(tab.editor.state.notice.lines[0]).toMatch(warning);
    expect(tab.autosave.isAtRisk).toBe(true);

    browser.refusal = undefined;
    await tab.autosave.flush();
    expect(tab.autosave.failure).toBeUndefined();
    expect((await browser.openTab()).drawn()).toEqual([1, 2]);
  });
});
