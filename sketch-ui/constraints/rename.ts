import { canonicalName, isPlainReference } from '../../document/expressions/syntax.js';
import type { DocumentConstraint } from '../../document/index.js';
import { Names } from '../../document/names.js';
import type { Editor } from '../editor/editor.js';
import { withSketch } from '../editor/rebuild.js';
import { mapFormulas } from '../parameters/formulas.js';
import { replaceMentions } from '../parameters/mentions.js';

/**
 * Gives a constraint a label, or takes it away. Expressions that used the old label follow: they get
 * the new one if that can only mean this dimension, and otherwise its id.
 * @throws InputError
 */
export function renameConstraint(editor: Editor, id: string, label: string | undefined): void {
  const { source, links } = editor.state.sketch!;
  const { label: old, ...unnamed } = links.constraint(id)!;
  const renamed: DocumentConstraint = label ? { ...unnamed, label } : unnamed;
  const constraints = source.constraints.map((each) => (each.id === id ? renamed : each));
  const names = new Names(editor.document!);
  const isTaken = (name: string): boolean =>
    names.findParameter(name) !== undefined ||
    source.constraints.some((other) => other.id === name || other.label === name);
  const spelling = label && isPlainReference(label) && !isTaken(label) ? label : id;

  const follow = (mention: string, homeId?: string): string | undefined => {
    const name = canonicalName(mention);
    const own = old && canonicalName(old);
    if (!own || !name.endsWith(own) || names.findParameter(name) !== undefined) return undefined;
    const home = editor.document!.sketches!.find((sketch) => sketch.id === homeId);
    const found = names.findDimension(name, home);
    const isThis = found?.sketch.id === source.id && found.constraint.id === id;
    return isThis && name.split('.').at(-1) !== id
      ? name.slice(0, -own.length) + spelling
      : undefined;
  };
  const document = mapFormulas(
    withSketch(editor.document!, { ...source, constraints }),
    ({ text, sketch }) => replaceMentions(text, (mention) => follow(mention, sketch?.id)),
  );
  editor.change('Rename', document);
}
