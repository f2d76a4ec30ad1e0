/** SolveSpace's solver, given the constraints that SolveSpace itself would give it. */
import type { ConstraintJSON } from '../../solver2d/json.js';
import { lookUp, pinnedPoints, positions, span, withPositions } from '../points.js';
import type { Engine } from './engine.js';
import { type ConstraintCode, type Entity, loadSlvs } from './slvs-module.js';

/** Only the second group is solved, so a pinned point goes in the first and costs nothing. */
const constantGroup = 1;
const solvedGroup = 2;

const results = ['solved', 'reports a conflict', 'does not converge', 'has too many unknowns'];

/** The arguments of one `addConstraint`. */
interface Call {
  code: ConstraintCode;
  value?: number;
  points?: string[];
  curves?: string[];
  /** For a tangency: at the arc's end, not its start. */
  atEnd?: boolean;
}

export const slvs: Engine = {
  name: 'slvs',
  algorithms: ['default'],
  async prepare(sketch) {
    const solver = await loadSlvs();
    const pinned = pinnedPoints(sketch);
    const places = positions(sketch);
    const arcs = new Set(sketch.geometry.flatMap(({ id, type }) => (type === 'arc' ? id : [])));
    const segments = sketch.geometry.flatMap(({ id, type }) => (type === 'segment' ? id : []));
    const calls = sketch.constraints.flatMap((constraint) => translate(constraint, arcs));

    const entities = new Map<string, Entity>();
    const none = solver.E_NONE;
    const entity = (ref?: string): Entity => (ref === undefined ? none : lookUp(entities, ref));
    return {
      run() {
        const plane = solver.addBase2D(constantGroup);
        const normal = solver.addNormal3D(constantGroup, 1, 0, 0, 0);
        for (const [ref, [x, y]] of places) {
          const group = pinned.has(ref) ? constantGroup : solvedGroup;
          entities.set(ref, solver.addPoint2D(group, x, y, plane));
        }
        for (const id of segments) {
          const [start, end] = span([id]).map(entity);
          entities.set(id, solver.addLine2D(solvedGroup, start, end, plane));
        }
        for (const id of arcs) {
          const [center, start, end] = [`${id}.center`, ...span([id])].map(entity);
          entities.set(id, solver.addArc(solvedGroup, normal, center, start, end, plane));
        }
        for (const { code, value = 0, points = [], curves = [], atEnd = false } of calls) {
          solver.addConstraint(
            solvedGroup,
            solver[code],
            plane,
            value,
            entity(points[0]),
            entity(points[1]),
            entity(curves[0]),
            entity(curves[1]),
            none,
            none,
            atEnd,
            false,
          );
        }
        const { result, dof } = solver.solveSketch(solvedGroup, false);
        if (result !== 0) throw new Error(results[result] ?? `reports result ${result}`);
        return dof;
      },
      answer: () =>
        withPositions(sketch, (ref) => [
          solver.getParamValue(entity(ref), 0),
          solver.getParamValue(entity(ref), 1),
        ]),
      clear: () => solver.clearSketch(),
    };
  },
};

function translate({ type, on, value = NaN }: ConstraintJSON, arcs: Set<string>): Call[] {
  const points = span(on);
  switch (type) {
    case 'fixed':
      return [];
    case 'coincident':
      return [{ code: 'C_POINTS_COINCIDENT', points }];
    case 'horizontal':
      return [{ code: 'C_HORIZONTAL', points }];
    case 'vertical':
      return [{ code: 'C_VERTICAL', points }];
    case 'distance':
    case 'length':
      return [{ code: 'C_PT_PT_DISTANCE', points, value }];
    case 'radius':
      return [{ code: 'C_DIAMETER', curves: on, value: 2 * value }];
    case 'equal':
      return [{ code: 'C_EQUAL_RADIUS', curves: on }];
    case 'tangent': {
      const ends = on.map((ref) => ref.split('.'));
      const [[arc, part], [segment]] = arcs.has(ends[0][0]) ? ends : ends.toReversed();
      return [
        { code: 'C_POINTS_COINCIDENT', points },
        { code: 'C_ARC_LINE_TANGENT', curves: [arc, segment], atEnd: part === 'end' },
      ];
    }
    default:
      throw new Error(`There is no translation of a "${type}" constraint.`);
  }
}
