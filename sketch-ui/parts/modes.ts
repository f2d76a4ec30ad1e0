/** Going between a sketch and the part, and into the dialogs. */
import {
  type DocumentPart,
  type FeatureJSON,
  InputError,
  type Plane,
} from '../../document/index.js';
import type { DocumentSketch } from '../../document/index.js';
import type { FeatureKind } from '../../kernel/features/kind.js';
import type { Workspace } from '../commands/command.js';
import type { Editor } from '../editor/editor.js';
import { addSketch, moveSketch, nameOf } from '../editor/sketches.js';
import { Stage } from '../solids/stage.js';
import { firstUse } from '../solids/uses.js';
import { select } from '../tools/select.js';
import { homeOf, usersOf } from './dependencies.js';
import { newFeature } from './feature-edits.js';
import { FeatureForm } from './form.js';
import { placeholderIn } from './outline.js';
import { emptyPart, findPart } from './part-edits.js';
import { type Offer, sketchIn } from './picks.js';
import { PlaneChoice, planeIn } from './plane-choice.js';
import { Tasks } from './tasks.js';
import { Tree } from './tree.js';

export function editSketch(editor: Editor, id: string): void {
  editor.showSketch(id);
  editor.feature(Stage).setMode('sketch');
}

export function finishSketch({ editor, toolbox }: Workspace): void {
  const stage = editor.feature(Stage);
  if (stage.mode === 'part') return;
  toolbox.choose(select);
  editor.select();
  const { document, state } = editor;
  const home = document && state.sketch && homeOf(document, state.sketch.source);
  if (home) stage.setPart(home.id);
  stage.setMode('part');
}

/** On the plane or the face that is selected, or else on one that it asks for. */
export function startSketch(editor: Editor): void {
  const begin = (plane: Plane): void => {
    const blank = placeholderIn(editor.document!);
    if (!blank) addSketch(editor, plane);
    else if (blank.plane !== plane) moveSketch(editor, blank.id, plane);
    editor.feature(Stage).setMode('sketch');
  };
  const plane = planeIn(editor, editor.feature(Tree).offers);
  if (plane !== undefined) begin(plane);
  else editor.feature(Tasks).begin(() => new PlaneChoice(editor, 'New sketch', begin));
}

export function choosePlaneOf(editor: Editor, sketch: DocumentSketch): void {
  const move = (plane: Plane): void => moveSketch(editor, sketch.id, plane);
  const user = firstUse(editor.document!.parts ?? [], sketch.id);
  editor
    .feature(Tasks)
    .begin(() => new PlaneChoice(editor, `Plane of ${nameOf(sketch)}`, move, user));
}

/** It takes what is selected. Without a sketch among that, it takes the newest that is unused. */
export function startFeature(workspace: Workspace, kind: FeatureKind): void {
  const { editor } = workspace;
  const stage = editor.feature(Stage);
  const open = stage.mode === 'sketch' ? editor.state.sketch?.source : undefined;
  finishSketch(workspace);
  const document = editor.document!;
  const offers: Offer[] = editor.feature(Tree).offers;
  const spare =
    open ??
    document.sketches?.findLast(
      ({ id, geometry }) => geometry.length > 0 && usersOf(document, id).length === 0,
    );
  if (spare && 'sketch' in kind.fields && !offers.some(sketchIn))
    offers.unshift({ kind: 'sketch', id: spare.id });
  editor.feature(Tasks).begin(() => {
    const part = findPart(document, stage.part) ?? emptyPart(document);
    return new FeatureForm(editor, part, newFeature(document, kind), offers);
  });
}

export function editFeature(editor: Editor, part: DocumentPart, feature: FeatureJSON): void {
  if (feature.type === 'frozen')
    throw new InputError(`${nameOf(feature)} is a stored solid, and has nothing to edit.`);
  editor.feature(Tasks).begin(() => new FeatureForm(editor, part, feature));
}
