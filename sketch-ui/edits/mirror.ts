import { InputError } from '../../document/index.js';
import type { Draft } from '../editor/draft.js';
import { type FlatItem, pointFields } from '../../kernel/plane/items.js';
import { distance } from '../../kernel/plane/plane.js';
import { Joins } from './joins.js';
import { partRef, toleranceOf } from './parts.js';
import { Revision } from './revision.js';
import { imageOf, imagePart, isOwnImage, reflection } from './similarity.js';

/** It is nothing but its points, so it can be mirrored point by point. */
const isPlain = ({ type }: FlatItem): boolean => type === 'segment' || type === 'point';

/**
 * Adds the mirror images of some items in a straight. Each point of the images is placed once, by a
 * symmetry or by a join, since both would be redundant. Returns the ids of the images.
 * @throws InputError
 */
export function mirror(draft: Draft, ids: readonly string[], axis: string): string[] {
  return Revision.of(draft, (revision) => {
    const motion = reflection(revision.path(axis));
    const figures = ids
      .map((id) => revision.figure(id))
      .filter((figure) => !isOwnImage(figure, motion));
    if (figures.length === 0)
      throw new InputError('That is its own mirror image. Pick another line.');
    const joins = new Joins(revision);
    /** The image of each point, by its leader. */
    const placed = new Map<string, string>();

    const ordered = [...figures.filter((figure) => !isPlain(figure)), ...figures.filter(isPlain)];
    return ordered.map((figure) => {
      const copy = draft.add(imageOf(figure, motion));
      const loose: string[][] = [];
      for (const [part, at] of pointFields(figure)) {
        const [own, image] = [
          partRef(figure.id, part),
          partRef(copy, imagePart(figure, part, motion)),
        ];
        const known = placed.get(joins.leaderOf(own));
        if (!known) placed.set(joins.leaderOf(own), image);
        if (!isPlain(figure)) continue;
        if (known) draft.constrain('coincident', [image, known]);
        else if (distance(at, motion.point(at)) > toleranceOf(figure)) loose.push([own, image]);
        else {
          draft.constrain('coincident', [image, own]);
          revision.offer('coincident', [own, axis]);
        }
      }
      const pairs = isPlain(figure) && loose.length < 2 ? loose : [[figure.id, copy]];
      for (const pair of pairs) draft.constrain('symmetric', [...pair, axis]);
      return copy;
    });
  });
}
