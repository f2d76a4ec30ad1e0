/** FreeCAD's solver, given the constraints that FreeCAD's own sketcher would give it. */
import type { SketchPrimitive } from '@salusoft89/planegcs';
import type { ConstraintJSON, GeometryJSON, SketchJSON, Vector } from '../../solver2d/json.js';
import { lookUp, pinnedPoints, positions, span, withPositions } from '../points.js';
import { distance } from '../residuals.js';
import type { Engine } from './engine.js';

const algorithms = { DogLeg: 'DogLeg', LM: 'LevenbergMarquardt', BFGS: 'BFGS' } as const;

export const planegcs: Engine = {
  name: 'planegcs',
  algorithms: Object.keys(algorithms),
  async prepare(sketch, name) {
    const { Algorithm, DebugMode, SolveStatus, make_gcs_wrapper } =
      await import('@salusoft89/planegcs');
    const algorithm = Algorithm[algorithms[name as keyof typeof algorithms]];
    const primitives = translate(sketch);
    const wrapper = await make_gcs_wrapper();
    wrapper.debug_mode = DebugMode.NoDebug;
    return {
      run() {
        wrapper.push_primitives_and_params(primitives);
        if (wrapper.solve(algorithm) === SolveStatus.Failed) throw new Error('does not converge');
        return wrapper.gcs.dof();
      },
      answer() {
        wrapper.apply_solution();
        return withPositions(sketch, (ref) => {
          const { x, y } = wrapper.sketch_index.get_sketch_point(ref);
          return [x, y];
        });
      },
      clear: () => wrapper.clear_data(),
    };
  },
};

function translate(sketch: SketchJSON): SketchPrimitive[] {
  const places = positions(sketch);
  const pinned = pinnedPoints(sketch);
  const points = [...places].map(([id, [x, y]]): SketchPrimitive => ({
    id,
    type: 'point',
    x,
    y,
    fixed: pinned.has(id),
  }));
  return [
    ...points,
    ...sketch.geometry.flatMap((item) => translateCurve(item, places)),
    ...sketch.constraints.flatMap(translateConstraint),
  ];
}

function translateCurve(
  { id, type }: GeometryJSON,
  places: Map<string, Vector>,
): SketchPrimitive[] {
  const [start, end] = span([id]);
  if (type === 'point') return [];
  if (type === 'segment') return [{ id, type: 'line', p1_id: start, p2_id: end }];
  if (type !== 'arc') throw new Error(`There is no translation of a ${type}.`);

  const center = lookUp(places, `${id}.center`);
  const [from, to] = [start, end].map((ref) => {
    const [x, y] = lookUp(places, ref);
    return Math.atan2(y - center[1], x - center[0]);
  });
  return [
    {
      id,
      type: 'arc',
      c_id: `${id}.center`,
      start_id: start,
      end_id: end,
      start_angle: from,
      end_angle: to > from ? to : to + 2 * Math.PI,
      radius: distance(center, lookUp(places, start)),
    },
    { id: `${id}:rules`, type: 'arc_rules', a_id: id },
  ];
}

function translateConstraint({ id, type, on, value = NaN }: ConstraintJSON): SketchPrimitive[] {
  const [first, second] = span(on);
  const pair = { id, p1_id: first, p2_id: second };
  switch (type) {
    case 'fixed':
      return [];
    case 'coincident':
      return [{ ...pair, type: 'p2p_coincident' }];
    case 'horizontal':
      return [{ ...pair, type: 'horizontal_pp' }];
    case 'vertical':
      return [{ ...pair, type: 'vertical_pp' }];
    case 'distance':
    case 'length':
      return [{ ...pair, type: 'p2p_distance', distance: value }];
    case 'radius':
      return [{ id, type: 'arc_radius', a_id: on[0], radius: value }];
    case 'equal':
      return [{ id, type: 'equal_radius_aa', a1_id: on[0], a2_id: on[1] }];
    case 'tangent': {
      const [[firstCurve, firstEnd], [secondCurve, secondEnd]] = on.map((ref) => ref.split('.'));
      return [
        { ...pair, type: 'p2p_coincident' },
        {
          id: `${id}:angle`,
          type: 'angle_via_point',
          crv1_id: firstCurve,
          crv2_id: secondCurve,
          p_id: first,
          angle: firstEnd === secondEnd ? Math.PI : 0,
        },
      ];
    }
    default:
      throw new Error(`There is no translation of a "${type}" constraint.`);
  }
}
