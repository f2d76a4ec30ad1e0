import { Scaling } from 'lucide';
import { loadParserFor } from '../../../document/expressions/program.js';
import { freeToScale } from '../../edits/scaling.js';
import { distance } from '../../../kernel/plane/plane.js';
import type { ToolKind } from '../tool.js';
import { atRest } from './carriage.js';
import { Gathering } from './gathering.js';
import { parametersOf } from './support.js';
import { TransformTool, type Way } from './transforming.js';

const scaling: Way = {
  label: 'Scale',
  centerHint: 'Click the point that stays in place.',
  hints: ['Click a point to pull by, or type the factor.', 'Click to set the factor, or type it.'],
  amounts: [{ name: 'Factor', kind: 'number', number: 1 }],
  read(center, from, to, last) {
    const factor = distance(center, to.at) / distance(center, from);
    return factor < 0.01 ? last : [to.ref ? factor : Number(factor.toFixed(2))];
  },
  pose: ([scale]) =>
    scale >= 1e-4 && scale <= 1e4 ? { ...atRest, scale } : 'Give a factor from 0.0001 to 10000.',
  loosen: (editor, draft, ids, center) =>
    freeToScale(draft, ids, center, editor.state.sketch!.solver, parametersOf(editor)),
};

export const scaleTool: ToolKind = {
  id: 'scale',
  label: 'Scale',
  description: 'Enlarges or shrinks the selection, and its own dimensions with it.',
  icon: Scaling,
  create(editor, done) {
    // A dimension that is a plain name becomes a product, which needs the parser.
    const values = editor.state.sketch!.source.constraints.map(({ value }) => value);
    void loadParserFor(
      values.filter((value) => typeof value === 'string').map((name) => `2 * ${name}`),
    ).catch(() => undefined);
    return new Gathering(editor, 'scaled', (ids) => new TransformTool(editor, scaling, ids, done));
  },
};
