import type { Progress } from '../../kernel/history/build.js';
import { connect, type Connection } from './connection.js';
import type { QueryName } from './queries.js';
import type { BodyStub, Built, BuiltBody, Request, Shell } from './results.js';

export type Cause = 'cancelled' | 'hung' | 'died' | 'superseded';

/** The kernel was stopped in mid-call. */
export class Interruption extends Error {
  constructor(override readonly cause: Cause) {
    super(`The geometry kernel ${cause === 'died' ? 'crashed' : 'was stopped'}.`);
  }
}

/** A kernel that starts at the first call, and again at the first after it has been stopped. */
export class Link {
  connect = connect;
  /** How long one feature or one query may take, in milliseconds. */
  patience = 60_000;
  private connection?: Promise<Connection>;
  /** It has begun a feature. Until then nothing is timed, as loading depends on the network. */
  private isLoaded = false;
  private shells = new Map<number, Shell>();
  private readonly calls = new Set<(reason: Interruption) => void>();
  private watchdog?: ReturnType<typeof setTimeout>;

  constructor(private readonly onProgress: (progress: Progress) => void) {}

  get isOpen(): boolean {
    return this.connection !== undefined;
  }

  /** @throws Interruption */
  async build(request: Request): Promise<Built> {
    const reply = await this.call((service) => service.build(request));
    const known = new Map([...this.shells, ...reply.shells]);
    this.shells = new Map();
    const filled = (stubs: BodyStub[]): BuiltBody[] =>
      stubs.map(({ id, part, serial }) => {
        this.shells.set(serial, known.get(serial)!);
        return { id, part, serial, ...known.get(serial)! };
      });
    const { parts, sketches, basis } = reply;
    return {
      parts: new Map(
        Array.from(parts, ([id, own]) => [id, { ...own, bodies: filled(own.bodies) }]),
      ),
      sketches,
      basis: basis && { ...basis, bodies: filled(basis.bodies) },
    };
  }

  /** @throws Interruption */
  ask(name: QueryName, input: unknown[]): Promise<unknown> {
    return this.call((service) => service.ask(name, input));
  }

  stop(cause: Cause): void {
    this.connection?.then(
      (connection) => connection.close(),
      () => undefined,
    );
    [this.connection, this.isLoaded] = [undefined, false];
    for (const reject of this.calls) reject(new Interruption(cause));
  }

  private async call<Result>(
    use: (service: Connection['service']) => Promise<Result>,
  ): Promise<Result> {
    if (this.isLoaded) this.watch();
    const connection = (this.connection ??= this.open());
    let interrupt!: (reason: Interruption) => void;
    try {
      return await new Promise<Result>((resolve, reject) => {
        this.calls.add((interrupt = reject));
        connection.then(({ service }) => use(service)).then(resolve, reject);
      });
    } finally {
      this.calls.delete(interrupt);
      if (this.calls.size === 0) clearTimeout(this.watchdog);
    }
  }

  private open(): Promise<Connection> {
    const connection = this.connect({
      onProgress: (progress) => {
        if (connection !== this.connection) return;
        this.isLoaded = true;
        this.watch();
        this.onProgress(progress);
      },
      onDeath: () => connection === this.connection && this.stop('died'),
    });
    return connection;
  }

  private watch(): void {
    clearTimeout(this.watchdog);
    this.watchdog = setTimeout(() => this.stop('hung'), this.patience);
  }
}
