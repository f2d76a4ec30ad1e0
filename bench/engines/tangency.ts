import type * as Solver from '../../solver2d/index.js';
import type { Engine } from './engine.js';

/** What users run is the built file, so that is what is timed. */
export const builtSolver = new URL('../../dist/solver2d.js', import.meta.url);

export const tangency: Engine = {
  name: 'tangency',
  algorithms: ['default'],
  async prepare(json) {
    const { Sketch } = (await import(builtSolver.href)) as typeof Solver;
    let sketch: Solver.Sketch | undefined;
    return {
      run() {
        sketch = Sketch.fromJSON(json);
        const { status, dof } = sketch.solve();
        if (status !== 'solved') throw new Error(`reports "${status}"`);
        return dof;
      },
      answer: () => sketch?.toJSON() ?? json,
      clear() {
        sketch = undefined;
      },
    };
  },
};
