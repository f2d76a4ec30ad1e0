/** From an element to its name, and back. */
import { parametersIn } from '../occt/describe.js';
import type { Element, Solid } from '../occt/solid.js';
import { facesAround, marksOf, tellingMarks } from './marks.js';
import { parseName, type ParsedName, spellName } from './names.js';

const directories = new WeakMap<Solid, Map<string, number[]>>();

function facesCalled(solid: Solid, name: string): number[] {
  let directory = directories.get(solid);
  if (!directory) {
    directories.set(solid, (directory = new Map<string, number[]>()));
    for (const [face, names] of solid.names.entries()) {
      for (const each of names) directory.set(each, [...(directory.get(each) ?? []), face]);
    }
  }
  return directory.get(name) ?? [];
}

/** All the elements that lie between faces with these names. */
function namesakes(solid: Solid, { kind, faces: [first, ...others] }: ParsedName): Element[] {
  const homes = facesCalled(solid, first);
  if (kind === 'face') return homes.map((index) => ({ solid, kind, index }));
  if (homes.length === 0) return [];
  const { faces, edges } = solid.topology;
  const rim = homes.flatMap((face) => faces[face]);
  const indices =
    kind === 'edge' ? rim : rim.flatMap((edge) => [edges[edge][0].from, edges[edge][0].to]);
  return [...new Set(indices)]
    .map((index) => ({ solid, kind, index }))
    .filter((element) => {
      const around = facesAround(element);
      const home = around.findIndex((face) => homes.includes(face));
      const rest = kind === 'edge' && around.length > 1 ? around.toSpliced(home, 1) : around;
      return others.every((name) => rest.some((face) => solid.names[face].includes(name)));
    });
}

/** For twins that no neighbour tells apart: along the curves that made their first face. */
function inOrder(twins: Element[], home: string): Element[] {
  const keyed = twins.map((element) => {
    const { solid } = element;
    const index = facesAround(element).find((face) => solid.names[face].includes(home))!;
    return { element, at: parametersIn({ solid, kind: 'face', index }, element) };
  });
  keyed.sort(({ at: a }, { at: b }) => (Math.abs(a[0] - b[0]) > 1e-6 ? a[0] - b[0] : a[1] - b[1]));
  return keyed.map(({ element }) => element);
}

/** Those that fit the marks best. One that fits only its namesakes' marks is not meant. */
function bestFits(candidates: Element[], { faces, marks }: ParsedName): Element[] {
  const wanted = marks.filter((mark) => !/^[!#]/.test(mark));
  const unwanted = marks.filter((mark) => mark.startsWith('!')).map((mark) => mark.slice(1));
  const scores = candidates.map((element) => {
    const own = marksOf(element, faces[0]);
    const [pro, contra] = [wanted, unwanted].map(
      (list) => list.filter((mark) => own.has(mark)).length,
    );
    const isLeft = candidates.length === 1 || wanted.length === 0;
    // One that has merged with a namesake has that one's marks too, so they only settle a tie.
    return pro > 0 || (contra === 0 && isLeft) ? pro - contra / (unwanted.length + 1) : -Infinity;
  });
  const best = Math.max(...scores);
  return candidates.filter((_, k) => scores[k] === best && best > -Infinity);
}

/** None if it is gone, and several if it has been split since it was named. */
export function find(solid: Solid, name: string): Element[] {
  const parsed = parseName(name);
  const candidates = namesakes(solid, parsed);
  if (parsed.marks.length === 0) return candidates;
  const fits = bestFits(candidates, parsed);
  const [, place, count] = /^#(\d+)\/(\d+)$/.exec(parsed.marks.at(-1)!)?.map(Number) ?? [];
  if (!place) return fits;
  return fits.length === count ? [inOrder(fits, parsed.faces[0])[place - 1]] : [];
}

/** The name under which `find` gives just this element. The pole of a sphere has none. */
export function nameOf(element: Element): string | undefined {
  const { solid, kind, index } = element;
  const faces = facesAround(element)
    .map((face) => solid.names[face][0])
    .toSorted();
  if (faces.length === 0) return undefined;
  const name: ParsedName = { kind, faces, marks: [] };
  const candidates = namesakes(solid, name);
  if (candidates.length === 1) return spellName(name);

  const own = marksOf(element, faces[0]);
  const rivals = candidates
    .filter((other) => other.index !== index)
    .map((other) => marksOf(other, faces[0]));
  const { brief, full } = tellingMarks(own, rivals);
  for (const marks of [brief, full]) {
    const fits = bestFits(candidates, { ...name, marks });
    if (fits.length === 1 && fits[0].index === index) return spellName({ ...name, marks });
  }
  const marked = { ...name, marks: full };
  const twins = inOrder(bestFits(candidates, marked), faces[0]);
  const place = twins.findIndex((twin) => twin.index === index) + 1;
  return spellName({ ...name, marks: [...marked.marks, `#${place}/${twins.length}`] });
}

/** The name without its marks, for the faces that are made from an element. */
export function stemOf(element: Element): string {
  const faces = facesAround(element).map((face) => element.solid.names[face][0]);
  return spellName({ kind: element.kind, faces: faces.toSorted(), marks: [] });
}
