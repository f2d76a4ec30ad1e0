import { floatsOf } from '../../properties.js';
import { Unsupported } from '../../unsupported.js';
import { type Family, type Feature, type Fields, ifSet, Source } from './source.js';

/** A pattern without its originals, after any datum that it needs. */
type Step = Feature[];

const kinds = new Map<string, (source: Source) => Step[]>([
  ['PartDesign::Mirrored', mirrors],
  ['PartDesign::LinearPattern', rows],
  ['PartDesign::PolarPattern', circles],
]);

/** More combinations of a multi-transform's readings than this are not tried. */
const mostReadings = 8;

/** Mirrors and patterns. A multi-transform becomes a chain of them, each repeating the one before. */
export const pattern: Family = {
  types: /^PartDesign::(Mirrored|LinearPattern|PolarPattern|MultiTransform)$/,
  *read(source) {
    const { workshop, object, body } = source;
    const members = source.has('Transformations')
      ? workshop.structure.linked(object, 'Transformations')
      : [object];
    if (members.length === 0) throw new Unsupported('it has no transformations');
    let chains: Feature[][] = [[]];
    let originals = originalsOf(source);
    for (const member of members) {
      const read = kinds.get(member.type);
      if (!read) throw new Unsupported(`${member.name} (${member.type}) has no counterpart here`);
      const steps = read(new Source(workshop, member, body)).map((step) =>
        step.with(-1, { id: member.name, ...originals, ...step.at(-1)!, ...source.merging }),
      );
      chains = chains
        .flatMap((chain) => steps.map((step) => [...chain, ...step]))
        .slice(0, mostReadings);
      if (!originals.of) originals = { features: [member.name] };
    }
    yield* chains;
  },
};

function originalsOf(source: Source): Fields {
  const features = source.workshop.structure
    .linked(source.object, 'Originals')
    .map(({ name }) => name);
  const isOfBody = source.size('TransformMode').value === 1 || features.length === 0;
  return isOfBody ? { of: 'bodies' } : { features };
}

/** A line of a sketch stands for the plane through it that is square to the sketch. */
function mirrors(source: Source): Step[] {
  const plane = source.reference('MirrorPlane');
  if (typeof plane === 'string' || !('sketch' in plane) || !plane.item)
    return [[{ type: 'mirror', plane }]];
  const { sketch, item } = plane;
  if (item === 'zAxis') return [[{ type: 'mirror', plane: { sketch } }]];
  const id = source.workshop.idFor(source.object, 'plane');
  const datum = {
    id,
    type: 'datumPlane',
    mode: 'angle',
    plane: { sketch },
    axis: plane,
    angle: 90,
  };
  return [[datum, { type: 'mirror', plane: id }]];
}

/** An edge may run the other way here. */
function bothWays(source: Source, property: string): (true | undefined)[] {
  return [source.flag(property), !source.flag(property)].map(ifSet);
}

function rows(source: Source): Step[] {
  const row = {
    type: 'linearPattern',
    direction: source.reference('Direction'),
    ...spreadOf(source, ''),
  };
  const columns: Fields[] = [{}];
  if (source.size('Occurrences2').value > 1) {
    const { count, mode, spacing, extent, gaps } = spreadOf(source, '2');
    const column = {
      twoDirections: true,
      secondDirection: source.reference('Direction2'),
      secondCount: count,
      secondMode: mode,
      secondSpacing: spacing,
      secondExtent: extent,
      secondGaps: gaps,
    };
    columns.splice(
      0,
      1,
      ...bothWays(source, 'Reversed2').map((secondReversed) => ({ ...column, secondReversed })),
    );
  }
  return columns.flatMap((column) =>
    bothWays(source, 'Reversed').map((reversed) => [{ ...row, reversed, ...column }]),
  );
}

function spreadOf(source: Source, suffix: '' | '2'): Fields {
  const count = source.size(`Occurrences${suffix}`);
  if (source.size(`Mode${suffix}`).value === 0)
    return { count, mode: 'extent', extent: source.size(`Length${suffix}`) };
  const spacing = source.size(`Offset${suffix}`);
  const listed = (name: string): number[] =>
    floatsOf(source.workshop.file, source.object, name + suffix);
  // A gap of -1 is the usual one: that of the repeating pattern, if there is one.
  const [own, repeating] = [listed('Spacings'), listed('SpacingPattern')];
  if (repeating.length < 2 && own.every((gap) => gap === -1)) return { count, spacing };
  const gaps = Array.from({ length: Math.max(own.length, repeating.length) }, (_, k) =>
    (own[k] ?? -1) !== -1
      ? own[k]
      : repeating.length > 1
        ? repeating[k % repeating.length]
        : spacing,
  );
  return { count, mode: 'gaps', gaps };
}

function circles(source: Source): Step[] {
  const spread =
    source.size('Mode').value === 0
      ? { extent: source.size('Angle') }
      : { mode: 'spacing', spacing: source.size('Offset') };
  const circle = {
    type: 'circularPattern',
    axis: source.reference('Axis'),
    count: source.size('Occurrences'),
    ...spread,
  };
  return bothWays(source, 'Reversed').map((reversed) => [{ ...circle, reversed }]);
}
