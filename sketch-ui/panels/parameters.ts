import { Variable } from 'lucide';
import type { Panel } from './panel.js';

export const parametersPanel: Panel = {
  id: 'parameters',
  label: 'Parameters',
  icon: Variable,
  view: () => null,
};
