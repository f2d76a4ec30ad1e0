import * as is from '../is.js';
import { listForm, type ConstraintKind } from '../kind.js';
import { frozen, holdImages, shapeOf, STILL } from '../relations/images.js';

export const fixed: ConstraintKind = {
  type: 'fixed',
  accepts: 'items, points or variables',
  overstates: true,
  forms: [
    listForm([], is.anything, (write, items) => {
      const shapes = items.map((item) => shapeOf(item));
      holdImages(
        write,
        shapes.map((shape) => [shape, frozen(write, shape)]),
        STILL,
      );
    }),
  ],
};
