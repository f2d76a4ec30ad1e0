import { FeatureError } from '../errors.js';
import { renamed } from '../occt/booleans.js';
import { combining } from './fields.js';
import { feature } from './kind.js';
import { bodiesOf } from './repetition.js';

export const boolean = feature({
  type: 'boolean',
  label: 'Combine',
  description: 'Adds bodies to another, cuts them from it, or keeps what they all share.',
  fields: {
    operation: combining.operation,
    body: { kind: 'body', label: 'Body', optional: true },
    tools: { kind: 'bodies', label: 'With' },
    keepTools: { kind: 'flag', label: 'Keep tools', default: false },
    merge: combining.merge,
  },
  build(values, context) {
    const { id } = context.body(values.body);
    if (values.tools.includes(id))
      throw new FeatureError(`The body "${id}" cannot be its own tool. Pick another.`);
    const tools = bodiesOf(values.tools, context);
    // A tool that stays keeps its names, which must not also be those of another body's faces.
    const solids = tools.map(({ solid }) =>
      values.keepTools ? renamed(solid, (face) => context.name.after('copy', face)) : solid,
    );
    context.applyEach(solids, { ...values, body: id });
    if (!values.keepTools) for (const tool of tools) context.removeBody(tool.id);
  },
});
