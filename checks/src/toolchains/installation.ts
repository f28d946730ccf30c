import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from '../../../scripts/workspace.js';

/** A project that has all of normkit. */
export interface Installation {
  /** Where normkit came from. */
  readonly source: string;
  readonly folder: string;
  /** Gives the packages in `text` the names that they have here. */
  named(text: string): string;
}

/** Writes a file of the project, and gives its path. */
export function write({ folder, named }: Installation, name: string, text: string): string {
  writeFileSync(join(folder, name), named(text));
  return join(folder, name);
}

/** Copies a program of checks/consumers/toolchains/ into the project, and gives its path. */
export function copy(installation: Installation, name: string): string {
  return write(installation, name, readFileSync(join(ROOT, 'checks/consumers/toolchains', name), 'utf8'));
}

/** The project's own `require`, which finds the tools. */
export function requireIn({ folder }: Installation): NodeJS.Require {
  return createRequire(join(folder, 'package.json'));
}
