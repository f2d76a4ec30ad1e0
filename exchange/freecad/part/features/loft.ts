import type { Link } from '../../properties.js';
import { isSketch } from '../../sketch/index.js';
import { sketchOf } from './profile.js';
import { type Family, ifSet, type Source } from './source.js';

export const loft: Family = {
  types: /^PartDesign::(Additive|Subtractive)Loft$/,
  *read(source) {
    source.link('Profile');
    const stages = [source.links('Profile'), ...sectionsOf(source)];
    const tipAt = ([link]: Link[]): unknown =>
      link.sub.startsWith('Vertex') ? source.references.one(link) : undefined;
    const [startPoint, endPoint] = [tipAt(stages[0]), tipAt(stages.at(-1)!)];
    const sections = stages
      .slice(startPoint ? 1 : 0, endPoint ? -1 : undefined)
      .map((links, k) => sketchOf(source, links, `section${k + 1}`));
    const open = {
      type: 'loft',
      sections,
      startPoint,
      endPoint,
      ruled: ifSet(source.flag('Ruled')),
      ...source.combining,
    };
    // Before 1.0 the flag had no effect.
    if (source.flag('Closed') && sections.length > 2) yield { ...open, closed: true };
    yield open;
  },
};

/** The links of each further section. Several elements of one object make one section. */
export function sectionsOf(source: Source): Link[][] {
  const sections: Link[][] = [];
  for (const link of source.links('Sections')) {
    const last = sections.at(-1);
    const isPart =
      last?.[0].object === link.object && (isSketch(link.object) || link.sub.startsWith('Edge'));
    if (last && isPart) last.push(link);
    else sections.push([link]);
  }
  return sections;
}
