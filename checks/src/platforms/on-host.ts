// Does the work on the native backend, and writes what came of it to `report.bin`.
import { writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { serialize } from 'node:v8';
import type { NativeStatus } from '@normkit/native';
import { type Result, work } from './work.js';

/** How the work went on one host. */
export interface HostReport {
  readonly status: NativeStatus;
  /** The folder of the binary that the loader chose. */
  readonly target: string;
  /** The addon's families that the work never called. */
  readonly unused: readonly string[];
  readonly results: readonly Result[];
}

type Family = Record<string, (...words: unknown[]) => unknown>;

let target = '';
const offered = new Set<string>();
const used = new Set<string>();

const { dlopen } = process;
process.dlopen = (library: { exports: Record<string, Record<string, Family>> }, path) => {
  dlopen(library, path);
  target = basename(dirname(path));
  for (const [family, functions] of Object.values(library.exports).flatMap(Object.entries<Family>)) {
    for (const [name, call] of Object.entries(functions)) {
      offered.add(family);
      functions[name] = (...words) => {
        used.add(family);
        return call(...words);
      };
    }
  }
};

const { status } = await import('@normkit/native');
// The self-test does not count.
used.clear();
const results = work();
const report: HostReport = { status, target, unused: [...offered].filter((name) => !used.has(name)), results };
writeFileSync('report.bin', serialize(report));
