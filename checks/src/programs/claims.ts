// Loaded before a program, to judge the claims that `instrument` turned into calls.
import { inspect } from 'node:util';
import { matches } from './matches.js';

const unreached = new Set<number>();

function fail(line: number, problem: string): void {
  // Not thrown, as the program might catch it.
  console.error(`line ${line}: ${problem}`);
  process.exitCode = 1;
}

Object.assign(globalThis, {
  $expectClaims(lines: readonly number[]): void {
    for (const line of lines) unreached.add(line);
  },
  $claim(line: number, actual: unknown, expected: unknown): void {
    unreached.delete(line);
    const show = (value: unknown): string => inspect(value, { depth: 6, breakLength: Infinity });
    if (!matches(actual, expected)) fail(line, `expected ${show(expected)}, got ${show(actual)}`);
  },
});

process.on('exit', () => {
  for (const line of unreached) fail(line, 'this claim was never reached');
});
