/** What mirrors and patterns share: doing features again, or copying bodies, in other places. */
import { FeatureError } from '../errors.js';
import type { Body, Context } from '../history/context.js';
import type { Application, ToolUse } from '../history/types.js';
import { combine, moved, pieceCount } from '../occt/booleans.js';
import type { Solid } from '../occt/solid.js';
import type { Motion } from '../space.js';
import { combining, type Fields, type Values } from './fields.js';

const ofBodies = { of: ['bodies'] } as const;

export const originals = {
  of: { kind: 'choice', label: 'Of', options: ['features', 'bodies'], default: 'features' },
  features: { kind: 'features', label: 'Features', when: { of: ['features'] } },
  bodies: { kind: 'bodies', label: 'Bodies', optional: true, when: ofBodies },
  separate: { kind: 'flag', label: 'As new bodies', default: false, when: ofBodies },
} as const satisfies Fields;

export const merging = { merge: combining.merge } as const;

export interface Instance {
  /** Its place in the pattern, where the original is 1. A mirror's has none. */
  label?: string;
  motion: Motion;
}

type Settings = Values<typeof originals & typeof merging>;

/** The most items of a document, and the most faces that one boolean takes in reasonable time. */
const [mostItems, mostFaces] = [2_000_000, 20_000];

const spelled = (count: number): string => count.toLocaleString('en');

/**
 * A copy's faces are `copy(instance,original)`. The originals count as part of the pattern, so a
 * pattern of it repeats them too.
 * @param count Of the copies. It is checked before `instances` is asked for them.
 */
export function repeat(
  values: Settings,
  context: Context,
  count: number,
  instances: () => Instance[],
): void {
  if (count >= mostItems) {
    throw new FeatureError(
      `It would have ${spelled(count + 1)} instances, and the limit is ${spelled(mostItems)} items in a document.`,
    );
  }
  const bodies = values.of === 'bodies' ? bodiesOf(values.bodies, context) : [];
  const applications: Application[] =
    values.of === 'bodies'
      ? bodies.map(({ id, solid }) => ({ tool: solid, operation: 'add', body: id }))
      : applicationsOf(values.features, context);
  const uses = applications.flatMap(toolsOf);
  const faces = count * uses.reduce((sum, { tool }) => sum + tool.names.length, 0);
  if (faces > mostFaces) {
    throw new FeatureError(
      `Its copies would have ${spelled(faces)} faces, and the limit for a pattern is ${spelled(mostFaces)}. Lower the count.`,
    );
  }

  const places = instances();
  if (values.separate) {
    for (const { id, solid } of bodies) {
      for (const place of places) context.addBody([id, place.label], copyOf(solid, place, context));
    }
    return;
  }
  context.outcome.applications.push(...applications);
  for (const run of places.length > 0 ? runsOf(uses) : []) {
    const copies = run.flatMap(({ tool }) => places.map((place) => copyOf(tool, place, context)));
    context.applyEach(copies, { ...run[0], merge: values.merge });
  }
}

/** With none given, the first. */
export function bodiesOf(ids: readonly string[] | undefined, context: Context): Body[] {
  return ids?.length ? [...new Set(ids)].map((id) => context.body(id)) : [context.body()];
}

/** Each once, and in the order of the history. */
function applicationsOf(features: readonly string[], context: Context): Application[] {
  const idle = features.filter((id) => context.applicationsOf(id).length === 0);
  if (idle.length === features.length) {
    throw new FeatureError(
      `There is nothing to repeat: ${idle[0]} adds or takes no material before this point.`,
      { lost: idle[0] },
    );
  }
  for (const id of idle) context.warn(`It leaves out ${id}, which adds or takes no material.`);
  return [...new Set(context.inOrder(features).flatMap((id) => context.applicationsOf(id)))];
}

/** A fillet and its like are repeated as the material that they added and took. */
function toolsOf(application: Application): ToolUse[] {
  if ('tool' in application) return [application];
  const { before, after, body } = application;
  const uses: ToolUse[] = [
    { tool: combine('cut', after, [before], false), operation: 'add', body },
    { tool: combine('cut', before, [after], false), operation: 'cut', body },
  ];
  return uses.filter(({ tool }) => pieceCount(tool) > 0);
}

/** Those that follow each other and do the same to one body, and so can share a boolean. */
function runsOf(uses: readonly ToolUse[]): ToolUse[][] {
  const runs: ToolUse[][] = [];
  for (const use of uses) {
    const run = runs.at(-1);
    if (run?.[0].operation === use.operation && run[0].body === use.body) run.push(use);
    else runs.push([use]);
  }
  return runs;
}

export function copyOf(solid: Solid, { label, motion }: Instance, context: Context): Solid {
  return moved(solid, motion, (name) =>
    context.name.after('copy', label ? `${label},${name}` : name),
  );
}
