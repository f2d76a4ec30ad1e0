import { Box, House, Slice } from 'lucide';
import type { Command } from '../commands/command.js';
import { glide } from './glide.js';
import { home } from './orbit.js';
import { Section } from './section.js';
import { sides } from './sides.js';
import { headingFrom } from './viewpoint.js';

export const homeView: Command = {
  id: 'homeView',
  label: 'Home view',
  description: 'Looks at the parts from the front, the right and above.',
  icon: House,
  shortcuts: ['0'],
  run: ({ editor }) => glide(editor, home),
};

export const sectionView: Command = {
  id: 'sectionView',
  label: 'Section view',
  description: 'Cuts the view open, parallel to a picked plane or flat face if there is one.',
  icon: Slice,
  shortcuts: ['Shift+X'],
  isActive: ({ editor }) => editor.feature(Section).cut !== undefined,
  run: ({ editor }) => editor.feature(Section).toggle(),
};

const sideViews = Object.entries(sides).map(([side, direction], index): Command => ({
  id: `view${side}`,
  label: `${side} view`,
  icon: Box,
  shortcuts: [String(index + 1)],
  run: ({ editor }) => glide(editor, headingFrom(direction)),
}));

export const orbitCommands: Command[] = [sectionView, homeView, ...sideViews];
