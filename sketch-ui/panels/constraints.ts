import { Link2 } from 'lucide';
import type { Panel } from './panel.js';

export const constraintsPanel: Panel = {
  id: 'constraints',
  label: 'Constraints',
  icon: Link2,
  view: () => null,
};
