import { execFileSync } from 'node:child_process';
import { powerSum, rowPowerSums } from '@normkit/kernels';
import { expect, test } from 'vitest';

/** What `program` prints in a new process, which runs `before` ahead of the import. */
function runAfresh(before: string, program: string, flags: string[] = []) {
  const entry = JSON.stringify(new URL('../dist/index.js', import.meta.url));
  const text = `${before}; const { backend, powerSum } = await import(${entry}); console.log(JSON.stringify(${program}));`;
  return JSON.parse(execFileSync(process.execPath, [...flags, '--input-type=module', '-e', text], { stdio: 'pipe' }));
}

const SUM = 'powerSum(2, new Float64Array(500).fill(2))';

test('a host without WebAssembly gets plain JavaScript', () => {
  expect(runAfresh('', `[${SUM}, backend()]`, ['--no-expose-wasm'])).toEqual([2000, 'js']);
});

test('WebAssembly is compiled once, on first need', () => {
  const counting = `let compiled = 0;
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (Module, args) => (compiled++, new Module(...args)) })`;
  const program = `[powerSum(2, Float64Array.of(3)), compiled, ${SUM}, ${SUM}, compiled, backend()]`;
  expect(runAfresh(counting, program)).toEqual([9, 0, 2000, 2000, 1, 'wasm']);
});

test('lengths that do not fit are refused', () => {
  expect(() => powerSum(2, new Float64Array(50), new Float64Array(49))).toThrow('50 and 49');
  expect(() => rowPowerSums(2, new Float64Array(50), new Float64Array(3))).toThrow('3 lines');
});
