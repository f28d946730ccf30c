// What the workspace holds, read from its manifests.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The files behind one entry point. */
export interface Target {
  readonly types: string | { readonly require: string; readonly default: string };
  readonly workerd?: string;
  readonly require: string;
  readonly default: string;
}

/** The fields of a package.json that the scripts and checks read. */
export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports: Record<string, string | Target>;
  readonly sideEffects?: boolean | string[];
  readonly bin?: Record<string, string>;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

/** A package that is published. */
export interface Package {
  /** Its name without the scope, which is also its folder's. */
  readonly name: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

/** A module that users can import. */
export interface EntryPoint extends Target {
  readonly specifier: string;
}

/** The root of the checkout. */
export const ROOT: string = fileURLToPath(new URL('..', import.meta.url));

/** The package.json in `folder`. */
export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** Every published package, in alphabetical order. */
export function packages(root: string = ROOT): Package[] {
  return readdirSync(join(root, 'packages')).map((name) => {
    const folder = join(root, 'packages', name);
    return { name, folder, manifest: manifestIn(folder) };
  });
}

/** A package's entry points, with paths relative to its folder. */
export function entryPoints({ name, exports }: Manifest): EntryPoint[] {
  return Object.entries(exports).flatMap(([subpath, target]) =>
    typeof target === 'string' ? [] : { ...target, specifier: name + subpath.slice(1) },
  );
}

/** The entry points that users may rely on. An `/internal` one serves the other packages, and may change. */
export function publicEntryPoints(manifest: Manifest): EntryPoint[] {
  return entryPoints(manifest).filter(({ specifier }) => !/\/internal(\/|$)/.test(specifier));
}

/** The file that declares an entry point, rather than one that re-exports it. */
export function declarationsOf({ types }: Target): string {
  return typeof types === 'string' ? types : types.require;
}

/** `text` with each package named as in an install from git, where all are parts of `normkit`. */
export function withGitNames(text: string): string {
  return text.replace(/@normkit\/core\b/g, 'normkit').replace(/@normkit\/(?=[a-z])/g, 'normkit/');
}
