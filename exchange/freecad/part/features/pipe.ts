import { vectorOf } from '../../properties.js';
import { isSketch } from '../../sketch/index.js';
import { sectionsOf } from './loft.js';
import { pickedItems, profilesOf, sketchOf } from './profile.js';
import type { Family, Fields, Source } from './source.js';

export const pipe: Family = {
  types: /^PartDesign::(Additive|Subtractive)Pipe$/,
  *read(source) {
    const corners = source.option('Transition', {
      Transformed: 'sheared',
      'Right corner': 'mitered',
      'Round corner': 'round',
    });
    const hasSections = source.option('Transformation', { Constant: false, Multisection: true });
    const sections = hasSections
      ? sectionsOf(source).map((links, k) => sketchOf(source, links, `section${k + 1}`))
      : [];
    const rest = {
      ...pathOf(source),
      corners,
      ...source.combining,
      ...orientationOf(source),
      ...(sections.length > 0 && { sections }),
    };
    for (const profile of profilesOf(source)) yield { type: 'sweep', ...profile, ...rest };
  },
};

function curvesOf(
  source: Source,
  property: string,
  role: string,
): [sketch: string, items?: string[]] {
  const { object } = source.link(property);
  const links = source.links(property);
  const items = isSketch(object) ? pickedItems(source, links) : [];
  return [sketchOf(source, links, role), items.length > 0 ? items : undefined];
}

function pathOf(source: Source): Fields {
  const { object } = source.link('Spine');
  const found = isSketch(object)
    ? []
    : source
        .links('Spine')
        .flatMap((link) => source.workshop.stored.edges(link))
        .map((edge) => source.references.to(edge, object));
  const isOfSolid =
    found.length > 0 &&
    found.every(([first]) => first && (typeof first === 'string' || 'name' in first));
  if (isOfSolid) return { along: 'edges', edges: found.flat() };
  const [path, pathItems] = curvesOf(source, 'Spine', 'path');
  return { path, pathItems };
}

function orientationOf(source: Source): Fields {
  const orientation = source.option('Mode', {
    Standard: 'follow',
    Fixed: 'fixed',
    Frenet: 'frenet',
    Auxiliary: 'guide',
    Binormal: 'upright',
  });
  if (orientation === 'upright')
    return {
      orientation,
      up: { point: [0, 0, 0], direction: vectorOf(source.object, 'Binormal') },
    };
  if (orientation !== 'guide') return orientation === 'follow' ? {} : { orientation };
  // The property's spelling was mended in 1.1.
  const [guide, guideItems] = curvesOf(
    source,
    source.has('AuxiliarySpine') ? 'AuxiliarySpine' : 'AuxillerySpine',
    'guide',
  );
  return { orientation, guide, guideItems };
}
