import { ArrowLeftRight, Lock, Pause, Play, Repeat, Square } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Workspace } from '../commands/command.js';
import { formatQuantity } from '../editor/values.js';
import { Motion } from '../motion/motion.js';
import type { Plan } from '../motion/plan.js';
import { shareOf } from '../motion/range.js';
import { nameOf } from '../parameters/formulas.js';
import { chooser, icon, tip } from '../shell/controls.js';
import { select } from '../tools/select.js';
import { RangeFields } from './motion-range.js';
import { tracesView } from './motion-traces.js';
import type { Panel } from './panel.js';
import './motion.css';

const speeds = [0.25, 0.5, 1, 2, 4].map((speed) => ({ value: String(speed), label: `${speed}×` }));
const repeats = [
  { repeat: 'loop', label: 'Loop', parts: Repeat },
  { repeat: 'bounce', label: 'Back and forth', parts: ArrowLeftRight },
] as const;
const sliderSteps = 360;

/** The slider and the buttons of a player. */
function transport({ editor, toolbox }: Workspace, plan: Plan): ComponentChild {
  const motion = editor.feature(Motion);
  const { playback, isPlaying } = motion;
  const show = (value: number): string => formatQuantity(value, plan.kind, editor.unit);
  const value = show(playback?.value ?? plan.drawn);
  const share = playback?.share ?? shareOf(plan.range, plan.drawn);
  // Any other tool would draw on what is only a pose.
  const leaveTool = (): void => (playback ? undefined : toolbox.choose(select));
  const toggle = (): void => {
    leaveTool();
    if (isPlaying) motion.pause();
    else motion.play();
  };
  const seek = ({ target }: Event): void => {
    const step = (target as HTMLInputElement).valueAsNumber;
    leaveTool();
    motion.seek(step / sliderSteps);
  };

  const slider = h('input', {
    type: 'range',
    'aria-label': 'Position',
    'aria-valuetext': value,
    max: sliderSteps,
    value: Math.round(share * sliderSteps),
    style: { '--share': share },
    onInput: seek,
  });
  const buttons = [
    h(
      'button',
      { class: 'primary', onClick: toggle },
      icon(isPlaying ? Pause : Play),
      isPlaying ? 'Pause' : 'Play',
    ),
    h(
      'button',
      {
        ...tip('Stop', 'Returns to the drawing.', 'Esc'),
        class: 'outlined',
        'aria-label': 'Stop',
        disabled: !playback,
        onClick: () => motion.stop(),
      },
      icon(Square),
    ),
    repeats.map(({ repeat, label, parts }) =>
      h(
        'button',
        {
          ...tip(label),
          'aria-label': label,
          'aria-pressed': motion.repeat === repeat,
          onClick: () => motion.setRepeat(repeat),
        },
        icon(parts),
      ),
    ),
    chooser('Speed', String(motion.speed), speeds, (speed) => motion.setSpeed(Number(speed))),
  ];
  return [
    h('div', { class: 'position' }, slider, h('span', { class: 'reading' }, value)),
    h('div', { class: 'transport' }, buttons),
    playback?.lockedAt !== undefined &&
      h(
        'p',
        { class: 'lock', role: 'alert' },
        icon(Lock),
        `It locks at ${show(playback.lockedAt)}.`,
      ),
  ];
}

function MotionView(workspace: Workspace): ComponentChild {
  const { editor } = workspace;
  const motion = editor.feature(Motion);
  const { selectedDriver } = motion;
  const { drivers, plan } = motion.setup;
  const driverChooser = useMemo(() => {
    const options = drivers.map((driver) => ({ value: driver.id, label: nameOf(driver) }));
    return chooser('Dimension to animate', plan?.driver.id, options, (id) => motion.choose(id));
  }, [drivers, plan?.driver]);

  if (!plan) {
    const advice =
      editor.state.sketch?.isSolved === false
        ? 'Only a sketch that solves can be animated.'
        : 'Add a dimension, such as the angle of a crank, and animate it here.';
    return h('p', { class: 'empty' }, advice);
  }
  return h(
    'div',
    { class: 'motion' },
    h(
      'section',
      null,
      h('h3', null, 'Dimension'),
      driverChooser,
      selectedDriver &&
        h(
          'button',
          { class: 'outlined', onClick: () => motion.choose(selectedDriver.id) },
          h('span', { class: 'ellipsis' }, `Animate ${nameOf(selectedDriver)} instead`),
        ),
      h(RangeFields, { editor, plan }),
    ),
    h('section', null, transport(workspace, plan)),
    tracesView(editor),
  );
}

export const motionPanel: Panel = {
  id: 'motion',
  mode: 'sketch',
  label: 'Motion',
  icon: Play,
  view: MotionView,
};
