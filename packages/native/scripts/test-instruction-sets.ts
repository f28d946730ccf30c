// Runs the workspace's numerical suite, which is every test file that uses `onEachBackend`, on each instruction set.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runOnEachInstructionSet } from './run-tests.js';

function testFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return ['node_modules', 'dist'].includes(entry.name) ? [] : testFiles(path);
    return entry.name.endsWith('.test.ts') ? [path] : [];
  });
}

const files = ['packages', 'examples', 'tests'].flatMap((folder) => testFiles(join(ROOT, folder)));
await runOnEachInstructionSet(
  files.filter((file) => /\bonEachBackend\b|\bonNative\b/.test(readFileSync(file, 'utf8'))),
);
