import { FeatureError } from '../errors.js';
import { firstBody } from '../history/context.js';
import { readBrep } from '../occt/brep.js';
import { combining } from './fields.js';
import { feature } from './kind.js';

export const frozen = feature({
  type: 'frozen',
  label: 'Frozen solid',
  description: 'Stands in, with a stored solid, for a feature that could not be imported.',
  fields: {
    reason: { kind: 'text', label: 'Reason', optional: true },
    brep: { kind: 'text', label: 'Stored solid', optional: true, advanced: true },
    body: combining.body,
  },
  build({ reason = '', brep, body }, context) {
    if (!brep) throw new FeatureError(`No solid is stored to stand in for it. ${reason}`.trim());
    const solid = readBrep(brep, (number) => context.name('face', number));
    context.outcome.isFrozen = true;
    context.setBody(context.findBody(body)?.id ?? body ?? firstBody, solid);
  },
});
