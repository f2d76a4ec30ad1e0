import { dimensionKind } from '../../document/dimensions.js';
import { canCompile } from '../../document/expressions/program.js';
import { isPlainReference } from '../../document/expressions/syntax.js';
import type { DocumentSketch, TangencyDocument } from '../../document/index.js';
import { Names } from '../../document/names.js';
import { list } from '../../document/wording.js';
import { withSketch } from '../editor/rebuild.js';
import type { OpenFile } from '../editor/state.js';
import { type Formula, listOwners, mapFormulas, nameOf } from './formulas.js';
import { replaceMentions } from './mentions.js';
import { withUnit } from './quantities.js';

export interface Mended {
  document: TangencyDocument;
  /** Tells of the expressions that were changed, if any were. */
  remark?: string;
}

/**
 * The document with a new version of one sketch. Where an expression names a dimension
 * that this version lacks, it gets the value that the dimension had.
 */
export function withEditedSketch(before: OpenFile, edited: DocumentSketch): Mended {
  const sketches = new Map(before.document.sketches?.map((sketch) => [sketch.id, sketch]));
  const kept = new Set(edited.constraints.filter(dimensionKind).map(({ id }) => id));
  const dimensions = sketches.get(edited.id)!.constraints.filter(dimensionKind);
  const removed = new Set(dimensions.filter(({ id }) => !kept.has(id)));
  const whole = withSketch(before.document, edited);
  if (removed.size === 0) return { document: whole };

  const names = new Names(before.document);
  const missed = new Set<string>();
  const users: Formula[] = [];
  const valueOf = (name: string, formula: Formula): [number, string] | undefined => {
    const home = formula.sketch && sketches.get(formula.sketch.id);
    if (names.findParameter(name) !== undefined) return undefined;
    const constraint = names.findDimension(name, home)?.constraint;
    if (!constraint || !removed.has(constraint)) return undefined;
    missed.add(nameOf(constraint));
    users.push(formula);
    const number = Number(before.evaluation.evaluate(name, home?.id).value.toPrecision(12));
    return [number, String(withUnit(number, dimensionKind(constraint)!, 'mm'))];
  };

  const document = mapFormulas(whole, (formula) => {
    if (!isPlainReference(formula.text)) {
      return replaceMentions(formula.text, (name) => {
        const value = valueOf(name, formula);
        return value && `(${value[1]})`;
      });
    }
    const [number, text] = valueOf(formula.text.trim(), formula) ?? [];
    if (number === undefined || text === undefined) return formula.text;
    // A parameter keeps its unit for the arithmetic that uses it. With no parser loaded, none does.
    return formula.parameter !== undefined && canCompile(text) ? text : number;
  });
  if (users.length === 0) return { document: whole };
  const [is, its] = missed.size === 1 ? ['is', 'its value was'] : ['are', 'their values were'];
  const gone = list([...missed], 'and', 4);
  return { document, remark: `${gone} ${is} gone, so ${its} put into ${listOwners(users)}.` };
}
