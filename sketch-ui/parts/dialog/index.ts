import { Weight } from 'lucide';
import { type ComponentChild, h } from 'preact';
import type { Workspace } from '../../commands/command.js';
import type { Editor } from '../../editor/editor.js';
import { standardPlanes } from '../../editor/sketches.js';
import { plainInput } from '../../panels/parameters-field.js';
import { FeatureForm } from '../form.js';
import { sketchIcon } from '../icons.js';
import { CustomMaterial } from '../materials.js';
import { PlaneChoice } from '../plane-choice.js';
import { Tasks } from '../tasks.js';
import { Card } from './card.js';
import { featureCard } from './feature.js';

/** The dialog of the task that is under way, if any. */
export function TaskDialog({ editor }: Workspace): ComponentChild {
  const task = editor.feature(Tasks).current;
  if (task instanceof FeatureForm) return featureCard(task);
  if (task instanceof PlaneChoice) return planeCard(editor, task);
  return task instanceof CustomMaterial && materialCard(editor, task);
}

function planeCard(editor: Editor, choice: PlaneChoice): ComponentChild {
  const button = (plane: string): ComponentChild =>
    h('button', { class: 'outlined small', onClick: () => choice.choose(plane) }, plane);
  return h(
    Card,
    { key: choice, editor, title: choice.title, icon: sketchIcon },
    h('p', { class: 'muted' }, 'Click a plane or a flat face, or choose one of these.'),
    h('div', { class: 'across' }, standardPlanes.map(button)),
  );
}

function materialCard(editor: Editor, material: CustomMaterial): ComponentChild {
  const { texts, isComplete } = material;
  const input = (field: 'name' | 'density', isInvalid = false): ComponentChild =>
    h('input', {
      ...plainInput,
      value: texts[field],
      maxLength: 200,
      'aria-invalid': isInvalid,
      onInput: (event: Event) => material.type(field, (event.target as HTMLInputElement).value),
    });
  return h(
    Card,
    { key: material, editor, title: 'Material', icon: Weight, isReady: isComplete },
    h('label', { class: 'field' }, h('span', null, 'Name'), input('name')),
    h(
      'label',
      { class: 'field' },
      h('span', null, 'Density, kg/m³'),
      input('density', !isComplete),
    ),
    !isComplete && h('p', { class: 'refusal', role: 'alert' }, 'Type a number greater than 0.'),
  );
}
