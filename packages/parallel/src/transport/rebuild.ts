import type { Distance } from '@normkit/core';
import * as core from '@normkit/core';
import * as distances from '@normkit/distances';
import { messageOf } from '../errors.js';
import { isDescriptor, type Modules, type Recipe } from './descriptors.js';
import { decode, type Encoded, type Tagged } from './json.js';

type Exports = Readonly<Record<string, unknown>>;

/** A module's exports. */
export async function importDescriptors(module: string): Promise<Exports> {
  try {
    return await import(/* webpackIgnore: true */ module);
  } catch (cause) {
    const message = `A worker cannot import ${module}: ${messageOf(cause)}. Name a module that plain Node can load.`;
    throw new core.NormkitError('NOT_PORTABLE', message, { cause });
  }
}

function builtIn(name: string): unknown {
  // Only descriptors and their factories are capitalised, so a job cannot name a function such as setBackend.
  if (!/^[A-Z]/.test(name) || name === 'NormkitError') return undefined;
  return (core as Exports)[name] ?? (distances as Exports)[name];
}

/** Makes an encoded descriptor again. It imports nothing but `modules`. */
export async function rebuildDescriptor(encoded: Encoded, modules: Modules): Promise<Distance> {
  const custom = new Map<string, unknown>();
  for (const [name, module] of modules) custom.set(name, (await importDescriptors(module))[name]);

  const rebuild = ({ type, value }: Tagged): Distance => {
    const [name, kind, parameters] = value as Recipe;
    const exported = type === 'built-in' ? builtIn(name) : custom.get(name);
    const isFactory = typeof exported === 'function' && Array.isArray(parameters);
    const made: unknown = isFactory ? exported(...(decode(parameters, rebuild) as unknown[])) : exported;
    if (isDescriptor(made) && made.name === name && made.kind === kind && isFactory === (parameters !== null)) {
      return made;
    }
    // An async factory is refused below, and its own failure must not end the process.
    if (made instanceof Promise) made.catch(() => {});
    const wanted = parameters === null ? `the ${kind} ${name}` : `a function ${name} that makes that ${kind}`;
    const fault =
      type === 'built-in'
        ? `normkit does not export ${wanted} here. Run one version of it everywhere`
        : modules.has(name)
          ? `${modules.get(name)} must export ${wanted}`
          : 'the worker does not know it. Start every worker with --descriptors and the module that exports it';
    throw new core.NormkitError('NOT_PORTABLE', `${name} cannot be rebuilt on a worker: ${fault}.`);
  };
  return rebuild(encoded as Tagged);
}
