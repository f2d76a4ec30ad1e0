import { Ruler } from 'lucide';
import { type ComponentChild, h } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Workspace } from '../commands/command.js';
import { Builder } from '../solids/builder.js';
import { Readout, type Row } from '../solids/readout.js';
import { Stage } from '../solids/stage.js';
import type { Panel } from './panel.js';
import './measure.css';

/** The last answer stays until the next has come. A question that is refused has none. */
function useAnswer<Answer>(
  ask: () => Promise<Answer> | undefined,
  inputs: unknown[],
): Answer | undefined {
  const [answer, setAnswer] = useState<Answer | undefined>(undefined);
  useEffect(() => {
    let isWanted = true;
    void Promise.resolve(ask())
      .catch(() => undefined)
      .then((found) => isWanted && setAnswer(found));
    return () => void (isWanted = false);
  }, inputs);
  return answer;
}

function section(title: string, rows: Row[] | undefined, empty: string): ComponentChild {
  const entries = rows?.map(([name, text]) => [h('dt', null, name), h('dd', null, text)]);
  const body = entries ? h('dl', null, entries) : h('p', { class: 'muted' }, empty);
  return h('section', { 'aria-label': title }, h('h2', null, title), body);
}

function MeasureView({ editor }: Workspace): ComponentChild {
  const [builder, stage] = [editor.feature(Builder), editor.feature(Stage)];
  const { result } = builder;
  const { picked } = stage.state;
  const part = editor.document?.parts?.find(({ id }) => id === stage.part);

  const whole = useAnswer(() => {
    const hasBodies = part && result?.parts.get(part.id)?.bodies.length;
    return hasBodies ? builder.ask('measurePart', part.id) : undefined;
  }, [result, part?.id]);
  const picks = useAnswer(() => {
    const elements = picked.flatMap(({ kind, part: owner, reference }) =>
      owner !== undefined && ['face', 'edge', 'vertex'].includes(kind)
        ? { part: owner, reference }
        : [],
    );
    return elements.length > 0 ? builder.ask('measurePicks', elements) : undefined;
  }, [result, picked]);

  const readout = new Readout(editor.unit);
  const hint = 'Click a face, an edge or a vertex. Shift-click another for the distance and angle.';
  return h(
    'div',
    { class: 'measure' },
    section('Selection', picks && readout.picks(picks.each, picks.between), hint),
    section(
      part ? part.label || part.id : 'Part',
      whole && readout.part(whole, part?.material?.density),
      'There is no solid yet.',
    ),
  );
}

export const measurePanel: Panel = {
  id: 'measure',
  label: 'Measure',
  icon: Ruler,
  mode: 'part',
  view: MeasureView,
};
