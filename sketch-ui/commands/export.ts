import { FileBox } from 'lucide';
import { InputError } from '../../document/index.js';
import type { Editor } from '../editor/editor.js';
import { download } from '../shell/transfer.js';
import { Builder } from '../solids/builder.js';
import type { Command } from './command.js';

/** All parts, as they are now built. @throws InputError */
export async function exported(editor: Editor, format: 'step' | 'stl'): Promise<File> {
  const builder = editor.feature(Builder);
  if (builder.previewed || Object.keys(builder.rollback).length > 0) {
    throw new InputError('Only whole parts are exported. Finish the feature, and roll to the end.');
  }
  const { name, document } = editor.state.file!;
  const names = (document.parts ?? []).map(({ id, label }): [string, string] => [id, label || id]);
  const content = await builder.ask('solidFile', format, names);
  return new File([content as BlobPart], `${name.replace(/\.(json|fcstd)$/i, '')}.${format}`);
}

function exportCommand(format: 'step' | 'stl', description: string): Command {
  return {
    id: `export-${format}`,
    label: `Export ${format.toUpperCase()}`,
    description,
    icon: FileBox,
    isEnabled: ({ editor }) =>
      editor.document?.parts?.some(({ features }) => features.length > 0) ?? false,
    run({ editor }) {
      exported(editor, format).then(download, (error: Error) =>
        editor.update({ toast: { text: error.message } }),
      );
    },
  };
}

export const exportCommands: Command[] = [
  exportCommand('step', 'Downloads the exact solids, for other CAD programs and for machining.'),
  exportCommand('stl', 'Downloads the solids as a mesh, for printing.'),
];
