/** Features that work on picked faces. */
import type { Reference } from '../../../../document/index.js';
import { type Family, ifSet, type Source } from './source.js';

export const thickness: Family = {
  types: /^PartDesign::Thickness$/,
  *read(source) {
    const side = source.flag('Reversed') ? 'inward' : 'outward';
    const shell = { type: 'shell', faces: facesOf(source), thickness: source.size('Value'), side };
    const joins = source.size('Join').value === 0 ? ['round', 'sharp'] : ['sharp', 'round'];
    for (const each of joins) yield { ...shell, joins: each };
  },
};

export const draft: Family = {
  types: /^PartDesign::Draft$/,
  *read(source) {
    const [pull] = source.links('PullDirection');
    const fields = {
      faces: facesOf(source),
      plane: source.reference('NeutralPlane'),
      angle: source.size('Angle'),
      direction: pull && source.references.one(pull),
    };
    // FreeCAD pulls along the normal of the neutral face's surface, which may point into the solid.
    for (const reversed of [source.flag('Reversed'), !source.flag('Reversed')])
      yield { type: 'draft', ...fields, reversed: ifSet(reversed) };
  },
};

function facesOf(source: Source): Reference[] {
  const links = source.links('Base').filter(({ sub }) => sub !== '');
  return links.flatMap((link) => source.references.all(link));
}
