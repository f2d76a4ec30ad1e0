/** What tells an element from others that lie between faces of the same names. */
import type { Element } from '../occt/solid.js';
import { split } from './names.js';

/** A name keeps this many marks of each sort, so that it outlives the loss of some. */
const mostMarks = 3;

export function facesAround({ solid, kind, index }: Element): number[] {
  if (kind === 'face') return [index];
  return kind === 'edge'
    ? solid.topology.edges[index].map(({ face }) => face)
    : solid.topology.vertices[index];
}

/**
 * A face's marks are its neighbours, and its corners: `a>b` where its boundary passes from `a` to `b`,
 * which tells the two sides of a bore apart. An edge's are the faces that it starts (<) and ends (>)
 * at, along the boundary of its first face. A vertex's are the faces at the far ends of its edges.
 */
export function marksOf(element: Element, home: string): Set<string> {
  const { solid, kind, index } = element;
  const { faces, edges, vertices } = solid.topology;
  const own = facesAround(element);
  const named = (found: number[], sign = ''): string[] =>
    found
      .filter((face) => !own.includes(face))
      .flatMap((face) => solid.names[face].map((name) => sign + name));

  if (kind === 'face') {
    const rim = faces[index].map((edge) => ({
      ...edges[edge].find(({ face }) => face === index)!,
      beyond: named(edges[edge].map(({ face }) => face)),
    }));
    const leaving = new Map(rim.map(({ from, beyond }) => [from, beyond]));
    const corners = rim.flatMap(({ to, beyond }) =>
      (leaving.get(to) ?? [])
        .filter((next) => !beyond.includes(next))
        .flatMap((next) => beyond.map((last) => `${last}>${next}`)),
    );
    return new Set([...rim.flatMap(({ beyond }) => beyond), ...corners]);
  }

  const isHome = ({ face }: { face: number }): boolean => solid.names[face].includes(home);
  const sides =
    kind === 'edge'
      ? [edges[index].find(isHome)!]
      : own.flatMap((face) => faces[face]).flatMap((edge) => edges[edge].filter(isHome));
  return new Set(
    sides.flatMap(({ from, to }) => [
      ...(kind === 'edge' || to === index ? named(vertices[from], '<') : []),
      ...(kind === 'edge' || from === index ? named(vertices[to], '>') : []),
    ]),
  );
}

const facesIn = (mark: string): string[] => split(mark, '>').filter(Boolean);
const isCorner = (mark: string): boolean => facesIn(mark).length > 1;

/**
 * The marks for a name, with `!` before those of its rivals alone. `brief` has none that a rival
 * shares, since such a mark would lead to the rival once the others were gone.
 */
export function tellingMarks(
  own: ReadonlySet<string>,
  rivals: readonly ReadonlySet<string>[],
): { brief: string[]; full: string[] } {
  const shares = (mark: string): number => rivals.filter((marks) => marks.has(mark)).length;
  const unique = [...own].filter((mark) => shares(mark) === 0);
  const plain = unique.filter((mark) => !isCorner(mark));
  const corners = unique.filter((mark) => !facesIn(mark).some((face) => plain.includes(face)));
  const foreign = [...new Set(rivals.flatMap((marks) => [...marks]))]
    .filter((mark) => !own.has(mark) && !isCorner(mark))
    .map((mark) => `!${mark}`);
  return {
    brief: [plain, corners.filter(isCorner), foreign].flatMap((sort) => sort.slice(0, mostMarks)),
    full: [...[...own].filter((mark) => shares(mark) < rivals.length), ...foreign],
  };
}
