import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('the main example classifies digits on WebAssembly, and the hosts find the same neighbours', () => {
  const program = fileURLToPath(new URL('../dist/digits.js', import.meta.url));
  const output = execFileSync(process.execPath, [program], { encoding: 'utf8' });
  expect(output).toContain('Backend: wasm');
  const accuracies = [...output.matchAll(/([\d.]+)%/g)].map(([, percent]) => Number(percent));
  expect(accuracies).toHaveLength(2);
  expect(Math.min(...accuracies)).toBeGreaterThan(90);
  expect(output.match(/agrees/g)).toHaveLength(2);
  expect(output.split('\n').length).toBeLessThanOrEqual(24);
});
