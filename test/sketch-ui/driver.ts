import { readFileSync } from 'node:fs';
import { runCommand } from '../../sketch-ui/commands/command.js';
import { commands } from '../../sketch-ui/commands/index.js';
import { Editor } from '../../sketch-ui/editor/editor.js';
import { Entry } from '../../sketch-ui/editor/entry.js';
import { Files } from '../../sketch-ui/editor/files.js';
import { describeStatus } from '../../sketch-ui/editor/status.js';
import { Toolbox } from '../../sketch-ui/tools/toolbox.js';

export function exampleText(name) {
  return readFileSync(new URL(`../../examples/${name}.json`, import.meta.url), 'utf8');
}

export function documentText(sketches, parameters = undefined) {
  return JSON.stringify({ format: 'tangency', version: 1, parameters, sketches });
}

/** A document of one sketch, from the shorthand of the solver's tests. */
export const sketchText = (sketch, parameters = undefined) =>
  documentText([{ id: 'sketch', ...sketch }], parameters);

/**
 * The app without a browser; with no `text`, on a new sketch. Pointer positions are given in sketch
 * coordinates. `keys` is `{ shift, alt, control }`.
 */
export async function openApp(text = undefined) {
  const editor = new Editor();
  const files = new Files(editor);
  const toolbox = new Toolbox(editor);
  const entry = editor.feature(Entry);
  if (text === undefined) files.startNew();
  else await files.openText('test.json', text);
  if (editor.state.notice) throw new Error(editor.state.notice.lines.join('\n'));

  const pointer = (at, keys) => ({ screen: editor.state.camera.toScreen(at), ...keys });
  const command = (id) => commands.find((each) => each.id === id);
  const app = {
    editor,
    files,
    toolbox,
    entry,
    /** A tool or any other command, by id. */
    run: (id) => runCommand(command(id), app),
    isEnabled: (id) => command(id).isEnabled?.(app) ?? true,
    down: (at, keys) => toolbox.down(pointer(at, keys)),
    move: (at, keys) => toolbox.move(pointer(at, keys)),
    up: (at, keys) => toolbox.up(pointer(at, keys)),
    click(at, keys) {
      for (const event of [app.move, app.down, app.up]) event(at, keys);
    },
    clicks: (...places) => places.forEach((at) => app.click(at)),
    doubleClick(at) {
      app.clicks(at, at);
      toolbox.doubleClick(pointer(at));
    },
    drag(from, ...path) {
      app.move(from);
      app.down(from);
      for (const at of path) app.move(at);
      app.up(path.at(-1));
    },
    /** Types into the entry's fields, by name or else into the first, and presses Enter. */
    async enter(texts) {
      const byName = typeof texts === 'string' ? { [entry.request.fields[0].name]: texts } : texts;
      for (const [name, typed] of Object.entries(byName)) await entry.type(name, typed);
      await entry.submit();
    },
    stored: () => editor.document.sketches.find(({ id }) => id === editor.state.sketch.source.id),
    position: (ref) => editor.state.sketch.scene.position(ref),
    shape: (ref) => editor.state.sketch.scene.shape(ref),
    report: () => editor.state.sketch.report,
    status: () => describeStatus(editor.state.sketch),
  };
  return app;
}
