// What each of piscina's threads runs.
import { type BackendName, backend, type Distance, NormkitError, setBackend } from '@normkit/core';
import { move } from 'piscina';
import type { Portion } from './data/supply.js';
import { attempt, messageOf, type Outcome } from './errors.js';
import { type Operation, type Output, performOperation } from './schedules/parts.js';
import type { Modules } from './transport/descriptors.js';
import { rebuildDescriptor } from './transport/rebuild.js';

/** What all the tasks of one job have in common. */
export interface Setting {
  /** A digest of the descriptor and its modules, by which a thread knows that it has built it already. */
  readonly digest: string;
  readonly backend: BackendName;
  /** The encoded descriptor's JSON. It lies in shared memory, since a parameter can be a large matrix. */
  readonly descriptor: Uint8Array;
  readonly modules: Modules;
}

/** One part of a job, as it is posted to a thread. */
export interface Task {
  readonly setting: Setting;
  readonly operation: Operation;
  readonly portions: readonly Portion[];
}

let latest: { readonly digest: string; readonly descriptor: Distance } | undefined;

async function useBackend(name: BackendName): Promise<void> {
  if (backend() === name) return;
  if (name !== 'native') return setBackend(name);
  const reason = await import('@normkit/native').then(({ status }) => !status.loaded && status.reason, messageOf);
  if (!reason) return setBackend(name);
  throw new NormkitError(
    'BAD_BACKEND',
    `A worker cannot load the native backend, which the caller uses (${reason}). See that @normkit/parallel can import @normkit/native, or call setBackend('wasm').`,
  );
}

async function perform({ setting, operation, portions }: Task): Promise<Output> {
  if (latest?.digest !== setting.digest) {
    const encoded = JSON.parse(Buffer.from(setting.descriptor).toString());
    latest = { digest: setting.digest, descriptor: await rebuildDescriptor(encoded, setting.modules) };
  }
  // After the imports, which may have chosen a backend of their own.
  await useBackend(setting.backend);
  return performOperation(operation, portions, latest.descriptor);
}

/** Does a task. A block of distances is handed over rather than cloned. */
export default async function run(task: Task): Promise<Outcome<Output> | Float64Array> {
  const outcome = await attempt(() => perform(task));
  return 'output' in outcome && outcome.output instanceof Float64Array ? (move(outcome.output) as never) : outcome;
}
