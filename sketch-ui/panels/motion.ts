import { Play } from 'lucide';
import type { Panel } from './panel.js';

export const motionPanel: Panel = { id: 'motion', label: 'Motion', icon: Play, view: () => null };
