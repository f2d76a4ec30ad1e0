import { h, render } from 'preact';
import { Editor } from './editor/editor.js';
import { Files } from './editor/files.js';
import { examples } from './examples.js';
import { App } from './shell/app.js';
import { fetchOpenedFile } from './shell/transfer.js';
import { Autosave } from './storage/autosave.js';
import { database, sessionArea, sharedArea } from './storage/browser.js';
import { openFirstDocument } from './storage/first-document.js';
import { Library } from './storage/library.js';
import { TabStore } from './storage/tab-store.js';
import { Toolbox } from './tools/toolbox.js';
import './shell/theme.css';
import './shell/base.css';
import './shell/layout.css';

const editor = new Editor();
const files = new Files(editor);
const workspace = { editor, files, toolbox: new Toolbox(editor) };
const tabStore = new TabStore(sessionArea, sharedArea);
const autosave = new Autosave(editor, files, new Library(database), tabStore);

addEventListener('beforeunload', (event) => autosave.isAtRisk && event.preventDefault());
render(h(App, { workspace, autosave }), document.getElementById('app') ?? document.body);
void fetchOpenedFile().then((offered) =>
  openFirstDocument({ editor, files, autosave, offered, example: examples[0] }),
);
