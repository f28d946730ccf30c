import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('the search example fills its progress bar, and finds every planted row', () => {
  const program = fileURLToPath(new URL('../dist/parallel/search.js', import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, '2'], { encoding: 'utf8' });
  expect(stderr).toContain('100%');
  expect([status, stdout]).toEqual([0, expect.stringContaining('200 of 200 queries')]);
});
