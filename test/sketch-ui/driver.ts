import { readFileSync } from 'node:fs';
import { positions } from '../../bench/points.js';
import { Editor } from '../../sketch-ui/editor/editor.js';
import { Files } from '../../sketch-ui/editor/files.js';
import { describeStatus } from '../../sketch-ui/editor/status.js';
import { Toolbox } from '../../sketch-ui/tools/toolbox.js';

export function exampleText(name) {
  return readFileSync(new URL(`../../examples/${name}.json`, import.meta.url), 'utf8');
}

export function documentText(sketches, parameters = undefined) {
  return JSON.stringify({ format: 'tangency', version: 1, parameters, sketches });
}

/** The app without a browser. Pointer positions are given in sketch coordinates. */
export async function openApp(text) {
  const editor = new Editor();
  const files = new Files(editor);
  const toolbox = new Toolbox(editor);
  await files.openText('test.json', text);
  if (editor.state.notice) throw new Error(editor.state.notice.lines.join('\n'));

  const pointer = (at, shift = false) => ({ screen: editor.state.camera.toScreen(at), shift });
  const app = {
    editor,
    files,
    toolbox,
    down: (at) => toolbox.down(pointer(at)),
    move: (at) => toolbox.move(pointer(at)),
    up: (at) => toolbox.up(pointer(at)),
    click(at, shift = false) {
      toolbox.down(pointer(at, shift));
      toolbox.up(pointer(at, shift));
    },
    drag(from, ...path) {
      app.down(from);
      path.forEach(app.move);
      app.up(path.at(-1));
    },
    stored: () => editor.document.sketches.find(({ id }) => id === editor.state.sketch.source.id),
    position: (ref) => positions(app.stored()).get(ref),
    shape: (ref) => editor.state.sketch.scene.shapes.find((shape) => shape.ref === ref),
    status: () => describeStatus(editor.state.sketch),
  };
  return app;
}
