import { numberOf } from '../../properties.js';
import { isSketch } from '../../sketch/index.js';
import { Unsupported } from '../../unsupported.js';
import { ifPossible } from '../faults.js';
import { pickedItems, sketchOf } from './profile.js';
import { type Family, type Fields, ifSet, type Source } from './source.js';

/** The bits of `BaseProfileType`. Before there was one, circles and arcs were drilled. */
const placeBits: Record<string, number> = { point: 1, circle: 2, arc: 4 };

/** The file holds the diameters that its tables of threads and screws gave, so those are not needed. */
export const hole: Family = {
  types: /^PartDesign::Hole$/,
  *read(source) {
    const isModelled = source.flag('ModelThread') || source.flag('ModelActualThread');
    if (source.flag('Threaded') && isModelled) throw new Unsupported('its thread is modelled');
    source.link('Profile');
    const sketch = sketchOf(source, source.links('Profile'), 'profile');
    const taper = source.flag('Tapered')
      ? source.size('TaperedAngle').times(-1).plus(90)
      : undefined;
    for (const reversed of [source.flag('Reversed'), !source.flag('Reversed')]) {
      for (const items of placesOf(source, sketch)) {
        for (const depth of depthsOf(source)) {
          for (const head of headsOf(source)) {
            yield {
              type: 'hole',
              sketch,
              items,
              diameter: source.size('Diameter'),
              ...depth,
              ...head,
              reversed: ifSet(reversed),
              taper,
              ...source.merging,
            };
          }
        }
      }
    }
  },
};

/** No list stands for all the points, circles and arcs, and so also for those that are added later. */
function placesOf(source: Source, sketch: string): (string[] | undefined)[] {
  const links = source.links('Profile');
  const drawn = (source.workshop.sketches.get(sketch)?.geometry ?? []).filter(
    ({ type, construction }) => !construction && type in placeBits,
  );
  const having = (bits: number): string[] =>
    drawn.filter(({ type }) => bits & placeBits[type]).map(({ id }) => id);
  const usual = having(
    numberOf(source.object, 'BaseProfileType', placeBits.circle | placeBits.arc),
  );
  const picked = isSketch(links[0].object)
    ? (ifPossible(() => pickedItems(source, links)) ?? [])
    : [];
  const lists = [usual.filter((id) => picked.includes(id)), usual, having(placeBits.circle)];
  return [...new Map(lists.map((ids) => [ids.join(), ids])).values()]
    .filter((ids) => ids.length > 0)
    .map((ids) => (ids.length === drawn.length ? undefined : ids));
}

/** Before 0.19, which has a flag for it, a depth reached to the tip of the drill. */
function depthsOf(source: Source): Fields[] {
  if (source.option('DepthType', { Dimension: false, ThroughAll: true }))
    return [{ extent: 'throughAll' }];
  const depth = source.size('Depth');
  if (!source.option('DrillPoint', { Flat: false, Angled: true })) return [{ depth }];
  const pointed = { depth, bottom: 'drillPoint', pointAngle: source.size('DrillPointAngle') };
  const toTip = source.flag('DrillForDepth', true);
  return [toTip, !toTip].map((depthToTip) => ({ ...pointed, depthToTip: ifSet(depthToTip) }));
}

/** A head that is named after a standard may be bored or sunk, and only some versions sink one deeper. */
function headsOf(source: Source): Fields[] {
  const name = source.choice('HoleCutType', ['None', 'Counterbore', 'Countersink']);
  if (name === 'None') return [{}];
  const [headDiameter, headDepth, headAngle] = ['Diameter', 'Depth', 'CountersinkAngle'].map(
    (each) => source.size(`HoleCut${each}`),
  );
  const bored = { head: 'counterbore', headDiameter, headDepth };
  const sunk = { head: 'countersink', headDiameter, headAngle };
  const drilled = { head: 'counterdrill', headDiameter, headDepth, headAngle };
  if (name === 'Counterbore') return [bored];
  if (headDepth.value === 0) return [sunk, {}];
  return name.startsWith('Counter') ? [drilled, sunk] : [bored, drilled, sunk];
}
