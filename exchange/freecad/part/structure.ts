/** How a file's objects hang together: which body holds each, and what each is made from. */
import type { Frame } from '../../../document/index.js';
import { within } from '../../../kernel/space.js';
import type { FreeCadFile, FreeCadObject } from '../model.js';
import { placementOf } from '../placement.js';
import { linksOf, textOf, type Link } from '../properties.js';

export type DatumKind = 'plane' | 'axis' | 'point';

const datumKinds = new Map<string, DatumKind>([
  ['PartDesign::Plane', 'plane'],
  ['PartDesign::CoordinateSystem', 'plane'],
  ['PartDesign::Line', 'axis'],
  ['PartDesign::Point', 'point'],
  ['Part::DatumPlane', 'plane'],
  ['Part::LocalCoordinateSystem', 'plane'],
  ['Part::DatumLine', 'axis'],
  ['Part::DatumPoint', 'point'],
]);

/** The link properties through which an object takes geometry from others. */
const inputs = [
  'BaseFeature',
  'Support',
  'AttachmentSupport',
  'ExternalGeometry',
  'Profile',
  'Sections',
  'Spine',
  'ReferenceAxis',
  'UpToFace',
  'UpToFace2',
  'UpToShape',
  'UpToShape2',
  'Direction',
  'Direction2',
  'Axis',
  'MirrorPlane',
  'NeutralPlane',
  'PullDirection',
  'Transformations',
];

export const isBody = ({ type }: FreeCadObject): boolean => type === 'PartDesign::Body';
export const isBinder = ({ type }: FreeCadObject): boolean => /ShapeBinder(Python)?$/.test(type);
export const datumKindOf = ({ type }: FreeCadObject): DatumKind | undefined => datumKinds.get(type);

/** `XY`, `Z` or `origin`, if the link is to a body's own plane, axis or point. */
export function standardNameOf({ object, sub }: Link): string | undefined {
  if (!/^App::(Origin|Plane|Line|Point)$/.test(object.type)) return undefined;
  if (object.type === 'App::Point') return 'origin';
  const role = object.type === 'App::Origin' ? sub : (textOf(object, 'Role') ?? object.name);
  return /^([XYZ]{1,2})_(Plane|Axis)/.exec(role)?.[1];
}

export class Structure {
  private readonly containers = new Map<FreeCadObject, FreeCadObject>();
  private readonly histories = new Map<FreeCadObject, FreeCadObject[]>();

  constructor(private readonly file: FreeCadFile) {
    for (const container of file.objects.values()) {
      if (!isBody(container) && container.type !== 'App::Part') continue;
      for (const member of this.linked(container, 'Group')) this.containers.set(member, container);
    }
  }

  linked(object: FreeCadObject, property: string): FreeCadObject[] {
    return [...new Set(linksOf(this.file, object, property).map((link) => link.object))];
  }

  /** A body is its own. */
  bodyOf(object: FreeCadObject): FreeCadObject | undefined {
    return [object, this.containers.get(object)].find((each) => each && isBody(each));
  }

  /** The features that make a body's solid, in order, up to its tip. */
  historyOf(body: FreeCadObject): FreeCadObject[] {
    if (!this.histories.has(body)) {
      const members = this.linked(body, 'Group').filter((each) => this.bodyOf(each) === body);
      const steps = new Set(members.flatMap((each) => this.linked(each, 'Transformations')));
      const features = members.filter(
        (each) =>
          each.type.startsWith('PartDesign::') &&
          !(datumKindOf(each) || isBinder(each) || steps.has(each)),
      );
      const tip = features.indexOf(this.linked(body, 'Tip')[0]);
      this.histories.set(body, tip < 0 ? features : features.slice(0, tip + 1));
    }
    return this.histories.get(body)!;
  }

  isInHistory(object: FreeCadObject): boolean {
    const body = this.bodyOf(object);
    return body !== undefined && this.historyOf(body).includes(object);
  }

  /** What has to be there before an object. */
  inputsOf(object: FreeCadObject): FreeCadObject[] {
    if (isBody(object)) return this.historyOf(object).slice(-1);
    const body = this.bodyOf(object);
    const history = body ? this.historyOf(body) : [];
    const place = history.indexOf(object);
    const properties = object.type === 'PartDesign::Boolean' ? ['Group', 'Bodies'] : inputs;
    return [
      ...(place > 0 ? [history[place - 1]] : []),
      ...properties.flatMap((property) => this.linked(object, property)),
    ];
  }

  /** The features and sketches whose geometry an object shows: a body's tip, or what a binder binds. */
  sourcesOf(object: FreeCadObject): FreeCadObject[] {
    const found = new Set([object]);
    for (const each of found) {
      if (isBody(each) || isBinder(each)) for (const input of this.inputsOf(each)) found.add(input);
    }
    return [...found].filter((each) => !isBody(each) && !isBinder(each));
  }

  /** The placement of all that is around an object, taken together. */
  surroundingsOf(object: FreeCadObject): Frame {
    const chain = new Set([object]);
    for (const each of chain) chain.add(this.containers.get(each) ?? each);
    return [...chain]
      .slice(1)
      .reduce<Frame>((inner, container) => within(placementOf(container), inner), {
        origin: [0, 0, 0],
        z: [0, 0, 1],
        x: [1, 0, 0],
      });
  }
}
