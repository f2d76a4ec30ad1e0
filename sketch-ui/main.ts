import { h, render } from 'preact';
import { Editor } from './editor/editor.js';
import { Files } from './editor/files.js';
import { examples } from './examples.js';
import { App } from './shell/app.js';
import { fetchOpenedFile } from './shell/transfer.js';
import { Toolbox } from './tools/toolbox.js';
import './shell/theme.css';
import './shell/base.css';
import './shell/layout.css';

const editor = new Editor();
const files = new Files(editor);
const toolbox = new Toolbox(editor);

async function openFirstDocument(): Promise<void> {
  const opened = await fetchOpenedFile();
  if (opened) await files.open(opened);
  if (editor.state.file) return;

  // If the file was refused, the reason stays in view over the example.
  const { notice } = editor.state;
  await files.openText(examples[0].fileName, examples[0].text);
  if (notice) editor.update({ notice });
}

render(h(App, { editor, files, toolbox }), document.getElementById('app') ?? document.body);
void openFirstDocument();
