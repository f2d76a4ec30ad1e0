/** The names of the document and of its sketch or part, in the header. */
import { ChevronDown } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { DocumentPart, DocumentSketch } from '../../document/index.js';
import { isSupported } from '../../document/load-sketch.js';
import type { Workspace } from '../commands/command.js';
import { newPart } from '../commands/parts.js';
import { addSketchCommands, sketchCommands } from '../commands/sketches.js';
import type { Editor } from '../editor/editor.js';
import { nameOf, renameSketch, standardPlanes } from '../editor/sketches.js';
import { findPart } from '../parts/part-edits.js';
import { nameIn } from '../parts/picks.js';
import { Tasks } from '../parts/tasks.js';
import { Stage } from '../solids/stage.js';
import { icon, tip } from './controls.js';
import { commandItem, type MenuItem, opensMenu, Overlays } from './overlays.js';

export function documentName({ editor, files }: Workspace): ComponentChild {
  const overlays = editor.feature(Overlays);
  const name = editor.state.file?.name ?? '';
  if (overlays.renamed === 'document')
    return h(NameField, { editor, label: 'Document name', name, rename: (to) => files.rename(to) });
  return h(
    'button',
    {
      class: 'file-name',
      'aria-label': 'Rename document',
      ...tip(name, 'Click to rename the document.'),
      onClick: () => overlays.rename('document'),
    },
    h('span', { class: 'ellipsis' }, name),
  );
}

export function sketchChooser(workspace: Workspace): ComponentChild {
  const { editor, toolbox } = workspace;
  const shown = editor.state.sketch?.source;
  if (!shown) return null;
  const name = nameOf(shown);
  if (editor.feature(Overlays).renamed === 'sketch') {
    const rename = (to: string): void => renameSketch(editor, to);
    return h(NameField, { editor, label: 'Sketch name', name, rename });
  }

  const sketchItem = (sketch: DocumentSketch): MenuItem => ({
    label: nameOf(sketch),
    note: isSupported(sketch) ? planeOf(sketch) : 'View only',
    isChosen: sketch.id === shown.id,
    run() {
      toolbox.cancel();
      editor.showSketch(sketch.id);
    },
  });
  const sections = (): MenuItem[][] => [
    (editor.document?.sketches ?? []).map(sketchItem),
    ...[addSketchCommands, sketchCommands].map((commands) =>
      commands.map((command) => commandItem(command, workspace)),
    ),
  ];
  return h(
    'button',
    { class: 'sketch-name', 'aria-label': 'Sketches', ...opensMenu(editor, 'Sketches', sections) },
    h('span', { class: 'ellipsis' }, name),
    h('span', { class: 'plane wide' }, planeOf(shown)),
    icon(ChevronDown),
  );
}

export function partChooser(workspace: Workspace): ComponentChild {
  const { editor } = workspace;
  const stage = editor.feature(Stage);
  const shown = findPart(editor.document, stage.part);
  const partItem = (part: DocumentPart): MenuItem => ({
    label: nameOf(part),
    isChosen: part === shown,
    run() {
      editor.feature(Tasks).end();
      stage.setPart(part.id);
    },
  });
  const sections = (): MenuItem[][] => [
    (editor.document?.parts ?? []).map(partItem),
    [commandItem(newPart, workspace)],
  ];
  return h(
    'button',
    { 'aria-label': 'Parts', ...opensMenu(editor, 'Parts', sections) },
    h('span', { class: 'ellipsis' }, shown ? nameOf(shown) : 'Parts'),
    icon(ChevronDown),
  );
}

function planeOf({ plane = 'XY' }: DocumentSketch): string {
  const name = nameIn(plane);
  if (name === undefined) return 'Custom';
  return standardPlanes.find((each) => each === name) ?? (name.includes('.') ? 'Face' : 'Datum');
}

interface FieldProps {
  editor: Editor;
  label: string;
  name: string;
  rename(name: string): void;
  /** By default, the header's field closes. */
  close?(): void;
}

/** Enter or a click elsewhere keeps what is typed, and Escape drops it. */
export function NameField({ editor, label, name, rename, close }: FieldProps): ComponentChild {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    input.current!.focus();
    input.current!.setSelectionRange(0, name.replace(/\.(json|fcstd)$/i, '').length);
  }, []);

  const onBlur = (): void => {
    const typed = input.current?.value.trim();
    if (close) close();
    else editor.feature(Overlays).close();
    if (typed && typed !== name) editor.attempt(() => rename(typed));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.isComposing || !['Escape', 'Enter'].includes(event.key)) return;
    if (event.key === 'Escape') input.current!.value = name;
    event.preventDefault();
    input.current!.blur();
  };
  return h('input', {
    ref: input,
    'aria-label': label,
    defaultValue: name,
    maxLength: 200,
    spellcheck: false,
    onBlur,
    onKeyDown,
  });
}
