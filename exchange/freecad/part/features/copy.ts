import type { Frame } from '../../../../document/index.js';
import { standardPlanes, within } from '../../../../kernel/space.js';
import type { FreeCadObject } from '../../model.js';
import { isIdentity, placementOf, relativeTo } from '../../placement.js';
import { Unsupported } from '../../unsupported.js';
import type { Family, Feature, Source } from './source.js';

/** A body that starts from another's solid, as a clone does. */
export const base: Family = {
  types: /^PartDesign::FeatureBase$/,
  *read(source) {
    const { object: original } = source.link('BaseFeature');
    const own = placementOf(source.object);
    // Its placement takes the place of the original's, which a feature's solid has in it here.
    const undone = relativeTo(placementOf(original), standardPlanes.get('XY')!);
    for (const offset of [own, within(own, undone), placementOf(original)])
      yield copyOf(source, original, offset);
  },
};

/** Each other body is copied to its place, and combined with this one. */
export const boolean: Family = {
  types: /^PartDesign::Boolean$/,
  *read(source) {
    const { workshop, object, body } = source;
    const operation = source.option('Type', { Fuse: 'add', Cut: 'cut', Common: 'intersect' });
    const tools = ['Group', 'Bodies'].flatMap((name) => workshop.structure.linked(object, name));
    if (tools.length === 0) throw new Unsupported('it has no bodies to combine');
    for (const isRelative of [false, true]) {
      yield tools.map((tool) => {
        const place = isRelative
          ? relativeTo(placementOf(body), placementOf(tool))
          : placementOf(tool);
        return {
          id: workshop.idFor(object, tool.name),
          ...copyOf(source, tool, place),
          operation,
          ...source.merging,
        };
      });
    }
  },
};

function copyOf({ workshop }: Source, original: FreeCadObject, offset: Frame): Feature {
  const { structure, taken, parts } = workshop;
  const [feature, ...others] = structure.sourcesOf(original);
  if (!feature || others.length > 0 || !taken.has(feature) || !structure.isInHistory(feature))
    throw new Unsupported(`${original.name} (${original.type}) is not the solid of a body`);
  const part = structure.bodyOf(feature)!.name;
  const { features } = parts.get(part)!;
  const upToIt = features.slice(0, features.findIndex(({ id }) => id === feature.name) + 1);
  if (upToIt.some(({ type, suppressed }) => type === 'frozen' && !suppressed))
    throw new Unsupported(`it takes its shape from ${part}, which is frozen`);
  return { type: 'copy', part, after: feature.name, ...(!isIdentity(offset) && { offset }) };
}
