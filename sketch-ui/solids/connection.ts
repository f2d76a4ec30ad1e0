import type { Progress } from '../../kernel/history/build.js';
import type { Service } from './service.js';

export interface Connection {
  service: Pick<Service, 'build' | 'ask' | 'read'>;
  close(): void;
}

export interface Listener {
  onProgress(progress: Progress): void;
  onDeath(): void;
}

export type Connect = (listener: Listener) => Promise<Connection>;

const inWorker: Connect = async ({ onProgress, onDeath }) => {
  const { wrap } = await import('comlink');
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.addEventListener('message', ({ data }: MessageEvent<{ progress?: Progress }>) => {
    if (data.progress) onProgress(data.progress);
  });
  worker.addEventListener('error', onDeath);
  return { service: wrap<Service>(worker), close: () => worker.terminate() };
};

const inProcess: Connect = async ({ onProgress }) => {
  const { Service } = await import('./service.js');
  return { service: new Service(onProgress), close() {} };
};

/** Starts a kernel: in a worker, or under Node in this process. */
export const connect: Connect = import.meta.env.SSR ? inProcess : inWorker;
