import { constraintsPanel } from './constraints.js';
import { featuresPanel } from './features.js';
import { measurePanel } from './measure.js';
import { motionPanel } from './motion.js';
import type { Panel } from './panel.js';
import { parametersPanel } from './parameters.js';

export const panels: readonly Panel[] = [
  featuresPanel,
  constraintsPanel,
  parametersPanel,
  motionPanel,
  measurePanel,
];
