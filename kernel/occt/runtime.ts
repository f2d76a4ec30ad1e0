/**
 * Owns the OpenCascade module and its memory.
 *
 * In this build `delete()` frees next to nothing, so objects are not freed one by one. The heap is an
 * arena instead: when it fills, the solids that are still wanted are written out as text, and the
 * memory is put back as it was after loading. A handle is therefore good only until the next `sweep`,
 * which happens between features. Hold a `Solid` for any longer.
 */
import type { OpenCascadeInstance } from 'replicad-opencascadejs';
import { FeatureError } from '../errors.js';

type Instance = OpenCascadeInstance & {
  ___libc_malloc(bytes: number): number;
  ___libc_free(address: number): void;
};

export interface RuntimeOptions {
  /** The address of the `.wasm` file, where a bundler has moved it. */
  wasmUrl?: string;
}

/** Whatever keeps solids from one build to the next. */
export interface Keeper {
  /** Writes them out. */
  preserve(): void;
}

/** The module has stopped in mid-call, and has to be loaded again. */
export class KernelCrash extends Error {
  override readonly name: string = 'KernelCrash';
}

/** Bytes. The module starts with 100 MiB, so most models never make it grow. */
const [arenaSize, probeSize] = [80e6, 2e6];
/** An exception that leaves the module takes some of its stack along, which only a reload gives back. */
const mostExceptions = 500;

let instance: Instance | undefined;
let loading: Promise<void> | undefined;
let pristine = new Uint8Array();
let exceptions = 0;
const keepers = new Set<WeakRef<Keeper>>();

/** Counts the sweeps and loads. A handle from an earlier epoch points at nothing. */
export let epoch = 0;

export function oc(): OpenCascadeInstance {
  if (!instance) throw new KernelCrash('The geometry kernel is not loaded.');
  return instance;
}

export function isLoaded(): boolean {
  return instance !== undefined;
}

export function loadRuntime(options: RuntimeOptions = {}): Promise<void> {
  if (instance && exceptions > mostExceptions) {
    preserveAll();
    instance = loading = undefined;
  }
  return (loading ??= load(options).catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}

async function load({ wasmUrl }: RuntimeOptions): Promise<void> {
  const { default: init } = await import('replicad-opencascadejs');
  // OpenCascade prints banners, which would spoil a program's own output.
  const quiet = { print() {}, printErr() {} };
  const fresh = (await init(wasmUrl ? { ...quiet, locateFile: () => wasmUrl } : quiet)) as Instance;

  // The bindings decide at their first handle whether to use finalizers. One that ran after a sweep
  // would free another object's memory.
  const { FinalizationRegistry } = globalThis;
  Reflect.set(globalThis, 'FinalizationRegistry', undefined);
  try {
    void new fresh.BRepAdaptor_Surface();
  } finally {
    globalThis.FinalizationRegistry = FinalizationRegistry;
  }
  const words = new Int32Array(fresh.wasmMemory.buffer);
  let used = words.length;
  while (words[used - 1] === 0) used--;
  pristine = new Uint8Array(fresh.wasmMemory.buffer.slice(0, 4 * used));
  [instance, exceptions] = [fresh, 0];
  epoch++;
}

export function addKeeper(keeper: Keeper): void {
  keepers.add(new WeakRef(keeper));
}

function preserveAll(): void {
  for (const reference of keepers) {
    const keeper = reference.deref();
    if (keeper) keeper.preserve();
    else keepers.delete(reference);
  }
}

/** Empties the arena if it is full. No handle may be in use. */
export function sweep(always = false): void {
  if (!instance) return;
  const address = instance.___libc_malloc(probeSize) >>> 0;
  instance.___libc_free(address);
  if (!always && address > 0 && address < arenaSize) return;
  preserveAll();
  const memory = new Uint8Array(instance.wasmMemory.buffer);
  memory.set(pristine);
  memory.fill(0, pristine.length);
  epoch++;
}

/** The size of the module's memory, in bytes. */
export function memorySize(): number {
  return instance?.wasmMemory.buffer.byteLength ?? 0;
}

/**
 * Runs calls into OpenCascade.
 * @throws FeatureError with `reason` if it gives up, and KernelCrash if it breaks down.
 */
export function guarded<Result>(reason: string | (() => string), work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) {
      instance = loading = undefined;
      epoch++;
      throw new KernelCrash(`The geometry kernel crashed (${error.message}).`);
    }
    if (error instanceof Error) throw error;
    exceptions++;
    throw new FeatureError(typeof reason === 'string' ? reason : reason());
  }
}
