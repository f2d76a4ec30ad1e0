import { InputError } from '../../document/index.js';
import type { ImportResult } from '../../exchange/index.js';
import { connect } from './connection.js';

/**
 * Reads a file of any known format. A foreign one may take the kernel and some time, so it has a worker of
 * its own, which `signal` stops.
 */
export async function readFile(
  bytes: Uint8Array,
  name: string,
  signal: AbortSignal,
): Promise<ImportResult> {
  let fail!: (reason: Error) => void;
  const failure = new Promise<never>((_, reject) => (fail = reject));
  const stop = (): void => fail(new InputError('Reading it was stopped.'));
  const { service, close } = await connect({
    onProgress() {},
    onDeath: () => fail(new InputError('The reader crashed, or could not be loaded.')),
  });
  if (signal.aborted) stop();
  signal.addEventListener('abort', stop);
  return Promise.race([service.read(bytes, name), failure]).finally(close);
}
