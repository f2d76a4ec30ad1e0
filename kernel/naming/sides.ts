import type { Element } from '../occt/solid.js';
import type { Side } from './topology.js';

/**
 * An edge's uses, in the order of their faces' names. The first gives the edge a direction and a side
 * that come from the history, where those of its curve may change from one build to the next.
 */
export function sidesOf({ solid, index }: Element): Side[] {
  const nameOf = ({ face }: Side): string => solid.names[face][0];
  return solid.topology.edges[index].toSorted(
    (a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b)),
  );
}
