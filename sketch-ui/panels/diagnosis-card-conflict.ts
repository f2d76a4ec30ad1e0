import { ChevronDown, ChevronLeft, ChevronRight, ChevronUp, TriangleAlert } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { DocumentConstraint } from '../../document/index.js';
import { runCommand, type Workspace } from '../commands/command.js';
import { undo } from '../commands/edit.js';
import { iconOf } from '../constraints/icons.js';
import { lighting } from '../constraints/lighting.js';
import { constraintName, operandNames } from '../constraints/names.js';
import { readingOf } from '../constraints/readings.js';
import { lastChanged, remediesFor, type Remedy, undoMends } from '../constraints/remedies.js';
import { conflictSentence, principalsOf } from '../constraints/sentences.js';
import type { ActiveSketch } from '../editor/active-sketch.js';
import { icon, iconButton } from '../shell/controls.js';
import { keepsNoFocus } from '../shell/focus.js';

interface Props {
  workspace: Workspace;
  sketch: ActiveSketch;
}

/** How many members are listed at first, and how many each request adds. */
const rowsAtFirst = 2;
const rowsMore = 6;

/** Trying remedies takes solves, so each waits for a task of its own, after the card is drawn. */
function useTrial<Result>(
  { workspace, sketch }: Props,
  trial: () => Result,
  inputs: unknown[],
): Result | undefined {
  const key = useMemo(() => ({}), [sketch, ...inputs]);
  const [done, setDone] = useState<{ key: object; result: Result } | undefined>(undefined);
  useEffect(() => {
    const isCurrent = (): boolean => workspace.editor.state.sketch === sketch;
    const timer = setTimeout(() => isCurrent() && setDone({ key, result: trial() }));
    return () => clearTimeout(timer);
  }, [key]);
  return done?.key === key ? done.result : undefined;
}

function Member(props: Props & { member: DocumentConstraint }): ComponentChild {
  const { workspace, sketch, member } = props;
  const { editor, toolbox } = workspace;
  const remedies = useTrial(props, () => remediesFor(editor, member), [member]);
  const [name, operands] = [constraintName(member), operandNames(sketch, member)];
  const button = ({ label, run }: Remedy): ComponentChild => {
    const onClick = (): void => {
      // Cancelling a gesture may change the document, on which the remedy was tried.
      const { document } = editor;
      toolbox.cancel();
      if (editor.document === document) editor.attempt(run);
    };
    const fullName = `${label}: ${name}, ${operands}`;
    return h('button', { class: 'outlined small', 'aria-label': fullName, onClick }, label);
  };
  return h(
    'li',
    lighting(editor, member.id),
    icon(iconOf(member.type)),
    h(
      'span',
      { class: 'ellipsis', title: `${name}: ${operands}` },
      name,
      ' ',
      h('span', { class: 'muted' }, operands),
    ),
    remedies?.length === 0
      ? h('span', { class: 'muted no-remedy' }, 'Not enough on its own')
      : remedies?.map(button),
  );
}

/** One conflict at a time: a sentence, and a row of remedies for each constraint in it. */
export function ConflictCard(props: Props): ComponentChild {
  const { workspace, sketch } = props;
  const { editor } = workspace;
  const { conflicts } = sketch.report;
  const [turns, setTurns] = useState(0);
  const [rows, setRows] = useState(rowsAtFirst);
  const [isOpen, setOpen] = useState(true);
  const canUndo = useTrial(props, () => undoMends(editor), []);

  const page = ((turns % conflicts.length) + conflicts.length) % conflicts.length;
  const members = useMemo(
    () => principalsOf(sketch, conflicts[page], lastChanged(editor)),
    [sketch, page],
  );
  const sentence = conflictSentence(sketch, members, (member) => readingOf(editor, member));
  const hidden = members.length - rows;
  const pager =
    conflicts.length > 1 &&
    h(
      'span',
      { class: 'paging' },
      iconButton('Previous conflict', ChevronLeft, () => setTurns(page - 1)),
      `${page + 1} of ${conflicts.length}`,
      iconButton('Next conflict', ChevronRight, () => setTurns(page + 1)),
    );
  const showMore = (): void => setRows(rows + rowsMore);
  const more =
    hidden > 0 && h('button', { class: 'small more', onClick: showMore }, `${hidden} more…`);
  const onUndo = (): void => runCommand(undo, workspace);

  return h(
    'section',
    {
      class: `card diagnosis conflict ${isOpen && members.length > 1 ? '' : 'brief'}`,
      'aria-label': 'Diagnosis',
      ...keepsNoFocus,
    },
    h(
      'div',
      { class: 'summary' },
      icon(TriangleAlert),
      h('p', { 'aria-live': 'polite', class: isOpen ? undefined : 'ellipsis' }, sentence),
      isOpen && more,
      pager,
      canUndo &&
        h(
          'button',
          { class: 'primary small', 'aria-label': 'Undo the last step', onClick: onUndo },
          'Undo',
        ),
      iconButton(isOpen ? 'Hide remedies' : 'Show remedies', isOpen ? ChevronUp : ChevronDown, () =>
        setOpen(!isOpen),
      ),
    ),
    isOpen &&
      h(
        'ul',
        { 'aria-label': 'Remedies' },
        members.slice(0, rows).map((member) => h(Member, { ...props, member, key: member.id })),
      ),
  );
}
