import { Eye, Info, TriangleAlert, X } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { count } from '../../document/wording.js';
import { runCommand, type Workspace } from '../commands/command.js';
import { undo } from '../commands/edit.js';
import { lighting } from '../constraints/lighting.js';
import { capitalized, mention } from '../constraints/names.js';
import { cleanUp } from '../constraints/remedies.js';
import { repeatsOf } from '../constraints/repeats.js';
import { describeStatus } from '../editor/status.js';
import { icon, iconButton } from '../shell/controls.js';
import { keepsNoFocus } from '../shell/focus.js';
import { ConflictCard } from './diagnosis-card-conflict.js';
import './diagnosis-card.css';

/** Floats over the canvas while the sketch has a conflict, or something else to say for itself. */
export function DiagnosisCard(workspace: Workspace): ComponentChild {
  const { editor } = workspace;
  const { sketch } = editor.state;
  const [dismissed, dismiss] = useState<string | undefined>(undefined);

  const view = (): ComponentChild => {
    if (!sketch) return null;
    if (sketch.report.status === 'conflict') return h(ConflictCard, { workspace, sketch });
    const note = noteOn(workspace);
    if (!note) return null;
    const key = `${sketch.source.id} ${note.text}`;
    if (key === dismissed) return null;
    return h(
      'section',
      { class: `card diagnosis note ${note.look}`, 'aria-label': 'Diagnosis', ...keepsNoFocus },
      icon({ failed: TriangleAlert, viewOnly: Eye, redundant: Info }[note.look]),
      h('p', { title: note.reason ?? note.text }, note.text),
      note.action,
      iconButton('Dismiss', X, () => dismiss(key)),
    );
  };
  return useMemo(view, [sketch, dismissed]);
}

interface Note {
  look: 'failed' | 'viewOnly' | 'redundant';
  text: string;
  /** For a tooltip. */
  reason?: string;
  action?: ComponentChild;
}

function noteOn(workspace: Workspace): Note | undefined {
  const { editor, toolbox } = workspace;
  const sketch = editor.state.sketch!;
  const { detail = '' } = describeStatus(sketch);
  const button = (label: string, onClick: () => void, more = {}): ComponentChild =>
    h('button', { class: 'outlined small', onClick, ...more }, label);

  if (sketch.report.status === 'unsupported') {
    return { look: 'viewOnly', text: `This sketch can only be viewed. ${capitalized(detail)}.` };
  }
  if (sketch.report.status === 'failed') {
    const text = `${detail} Try a smaller change.`;
    const action = editor.history.previous && button('Undo', () => runCommand(undo, workspace));
    return { look: 'failed', text, action };
  }
  const repeats = repeatsOf(sketch);
  if (repeats.length === 0) return undefined;
  const { id } = repeats.at(-1)!;
  const names = [mention(sketch, sketch.links.constraint(id)!)];
  if (repeats.length > 1) names.push(count(repeats.length - 1, 'other'));
  const run = (): void => {
    toolbox.cancel();
    editor.attempt(() => cleanUp(editor));
  };
  return {
    look: 'redundant',
    text: `Redundant: ${names.join(', and ')}.`,
    reason: detail,
    action: button('Clean up', run, lighting(editor, id)),
  };
}
