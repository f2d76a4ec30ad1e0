import type { ImportResult } from '../../exchange/index.js';
import type { Progress } from '../../kernel/history/build.js';
import { Kernel } from '../../kernel/kernel.js';
import { guarded, sweep } from '../../kernel/occt/runtime.js';
import type { Solid } from '../../kernel/occt/solid.js';
import { drawingOf, shellOf } from './describe.js';
import { type Present, queries, type QueryName } from './queries.js';
import type { BodyStub, BuiltPart, Moment, Reply, Request, Shell } from './results.js';

interface Sent {
  serial: number;
  volume: number;
}

/** The kernel's side of the builder. In the app it runs in a worker. */
export class Service {
  private readonly kernel = new Kernel();
  private present?: Present;
  /** The solids of the last reply, whose shells the other side still has. */
  private sent = new Map<Solid, Sent>();
  private serials = 0;

  constructor(private readonly onProgress: (progress: Progress) => void) {}

  async build({ model, basis, ...options }: Request): Promise<Reply> {
    const build = await this.kernel.build(model, { ...options, onProgress: this.onProgress });
    const bodiesAt = ({ part, feature }: Moment): Map<string, Solid> => {
      const features = model.parts.find(({ id }) => id === part)?.features ?? [];
      const place = features.findIndex(({ id }) => id === feature);
      const before = (place < 0 ? features : features.slice(0, place)).at(-1);
      if (!before) return new Map();
      const reader = build.reader(part);
      return new Map(reader.bodyIds(before.id).map((id) => [id, reader.body(id, before.id)!]));
    };

    const shells = new Map<number, Shell>();
    const sent = new Map<Solid, Sent>();
    const stubsAt = (moment: Moment): (BodyStub & Sent)[] =>
      Array.from(bodiesAt(moment), ([id, solid]) => {
        sent.set(solid, sent.get(solid) ?? this.sent.get(solid) ?? this.describe(solid, shells));
        return { id, part: moment.part, ...sent.get(solid)! };
      });
    const parts = new Map<string, BuiltPart<BodyStub>>();
    for (const [part, { status, features, state }] of build.parts) {
      const bodies = stubsAt({ part });
      const volume = bodies.reduce((sum, body) => sum + body.volume, 0);
      parts.set(part, { status, features, datums: state.datums, bodies, volume });
    }
    const sketches = new Map(
      Array.from(build.sketches, ([id, own]) => [id, { ...own, ...drawingOf(build.reader(), id) }]),
    );
    const reply = { parts, sketches, shells, basis: basis && { ...basis, bodies: stubsAt(basis) } };
    const solids = new Map(Array.from(sent, ([solid, { serial }]) => [serial, solid]));
    [this.sent, this.present] = [sent, { build, model, solids, bodiesAt }];
    return reply;
  }

  async ask(name: QueryName, input: unknown[]): Promise<unknown> {
    const { present } = this;
    if (!present) throw new Error('Nothing has been built.');
    const query = queries[name] as (present: Present, ...input: unknown[]) => unknown;
    sweep();
    return guarded('The geometry kernel could not work that out.', () => query(present, ...input));
  }

  async read(bytes: Uint8Array, name: string): Promise<ImportResult> {
    const { readDocument } = await import('../../exchange/index.js');
    return readDocument(bytes, name);
  }

  private describe(solid: Solid, shells: Map<number, Shell>): Sent {
    sweep();
    const shell = guarded('A solid could not be shown.', () => shellOf(solid));
    shells.set(++this.serials, shell);
    return { serial: this.serials, volume: shell.volume };
  }
}
