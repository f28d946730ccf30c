// WebAssembly memories that every family can run on, so that data which lives in one is read without a copy.
// A memory never grows: that detaches its buffer, after which V8 slows every typed-array loop in the process.
import { compile } from '../wasm.js';

const PAGE = 65536;

/**
 * Every memory starts with this much workspace, whose untouched pages cost nothing. All families share it, a
 * module's own data included, so nothing in it outlasts a call.
 */
export const WORKSPACE_BYTES: number = 192 * PAGE;

/** The kernels may read this far past their data. */
const OVERRUN = 64;

const memories = /* @__PURE__ */ new WeakMap<ArrayBufferLike, WebAssembly.Memory>();

/** The buffer of a new memory with room for `bytes` after its workspace; undefined where the host refuses. */
export function openMemory(bytes: number): ArrayBuffer | undefined {
  try {
    const memory = new WebAssembly.Memory({ initial: Math.ceil((WORKSPACE_BYTES + bytes + OVERRUN) / PAGE) });
    memories.set(memory.buffer, memory);
    return memory.buffer;
  } catch {
    return undefined;
  }
}

/** The memory for data that lives in none. */
let common: ArrayBuffer | undefined;

/** Gives the machine in whose memory the first buffer lies, or else the second, or else one that must copy both. */
export type Machines<Machine> = (first: ArrayBufferLike, second?: ArrayBufferLike) => Machine;

/**
 * Compiles a module built with `--importMemory`, to be started once on each memory that it is needed on.
 * Undefined where the host refuses.
 */
export function machinesOf<Exports, Machine>(
  text: string,
  wrap: (exports: Exports, buffer: ArrayBuffer) => Machine,
): Machines<Machine> | undefined {
  const module = compile(text);
  if (!module) return undefined;
  const started = new WeakMap<ArrayBufferLike, Machine>();

  function machineOn(buffer: ArrayBufferLike | undefined): Machine | undefined {
    const memory = buffer && memories.get(buffer);
    if (!memory) return undefined;
    try {
      if (!started.has(buffer)) {
        const { exports } = new WebAssembly.Instance(module as WebAssembly.Module, { env: { memory } });
        started.set(buffer, wrap(exports as Exports, memory.buffer));
      }
      return started.get(buffer);
    } catch {
      return undefined;
    }
  }

  common ??= openMemory(0);
  const fallback = machineOn(common);
  return fallback && ((first, second) => machineOn(first) ?? machineOn(second) ?? fallback);
}
