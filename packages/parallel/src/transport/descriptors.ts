// A descriptor travels as its name and parameters. Where custom names are to be found travels apart, if at all.
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Distance, Euclidean, NormkitError } from '@normkit/core';
import { Cosine } from '@normkit/distances';
import { type Encoded, encode, type Tagged } from './json.js';

/** For each custom descriptor's name, the module that exports it. */
export type Modules = ReadonlyMap<string, string>;

/** What stands for a descriptor inside its tag. */
export type Recipe = readonly [name: string, kind: Distance['kind'], parameters: Encoded];

/** Whether `value` is a norm or a distance. */
export function isDescriptor(value: unknown): value is Distance {
  const { kind, measure } = (value ?? {}) as Partial<Distance>;
  return typeof measure === 'function' && (kind === 'norm' || kind === 'distance');
}

/** Encodes a descriptor and those among its parameters, showing each custom one to `onCustom`. */
export function encodeDescriptor(descriptor: Distance, onCustom?: (custom: Distance) => void): Encoded {
  const tag = (value: object): Tagged | undefined => {
    if (!isDescriptor(value)) return undefined;
    const isBuiltIn = value.module === Euclidean.module || value.module === Cosine.module;
    if (!isBuiltIn) onCustom?.(value);
    const recipe: Recipe = [value.name, value.kind, value.parameters ? encode(value.parameters, tag) : null];
    return { type: isBuiltIn ? 'built-in' : 'custom', value: recipe };
  };
  return encode(descriptor, tag);
}

/** Encodes a descriptor, and collects the modules that its custom parts name. */
export function encodeWithModules(descriptor: Distance): { descriptor: Encoded; modules: Modules } {
  const modules = new Map<string, string>();
  const collect = ({ name, module }: Distance): void => {
    const refuse = (fault: string): NormkitError =>
      new NormkitError('NOT_PORTABLE', `${name} cannot reach a worker: ${fault}.`);
    if (typeof module !== 'string' || module.startsWith('.')) {
      throw refuse(
        `export it as ${name} from a module of its own, and define it with module: import.meta.url, or __filename in CommonJS`,
      );
    }
    const url = isAbsolute(module) ? pathToFileURL(module).href : module;
    if ((modules.get(name) ?? url) !== url) throw refuse(`${modules.get(name)} and ${url} both define it. Rename one`);
    modules.set(name, url);
  };
  return { descriptor: encodeDescriptor(descriptor, collect), modules };
}
