import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lostNames } from '../src/api/names.js';

const released = (name) => readFileSync(new URL(`../../api/released/${name}.md`, import.meta.url), 'utf8');
const lostBy = (name, from, to) => lostNames(released(name), released(name).replace(from, to));

test.each([
  ['an export', 'core', /^export const Sup:.*\n/m, '', '@normkit/core: Sup'],
  ['an export that only loses its keyword', 'core', 'export interface Laws', 'interface Laws', '@normkit/core: Laws'],
  ['a member', 'distances', /^ +readonly radius.*\n/m, '', '@normkit/distances: WithinOptions.radius'],
  [
    'an inherited member',
    'parallel',
    'ThreadOptions extends JobOptions',
    'ThreadOptions',
    '@normkit/parallel: ThreadOptions.signal',
  ],
  [
    'a method of a class exported as a type',
    'kernels',
    /^ +setIntegers.*\n/m,
    '',
    '@normkit/kernels/matrix: Workspace.setIntegers',
  ],
  [
    'a class that becomes a type',
    'kernels',
    'class ColumnTotals',
    'interface ColumnTotals',
    '@normkit/kernels: ColumnTotals, as a value',
  ],
  ['an entry point', 'kernels', '## @normkit/kernels/pairs', '## @normkit/kernels/twos', '@normkit/kernels/pairs'],
  ['an error code', 'binary', /^ +TRUNCATED.*\n/m, '', 'added to @normkit/core: ErrorCodes.TRUNCATED'],
  ['a whole package', 'native', /[\s\S]*/, '', '@normkit/native: status'],
])('the loss of %s is noticed', (_, name, from, to, lost) => {
  expect(lostBy(name, from, to)).toContain(lost);
});

test('a new name is no loss, nor is a member that moves to a base', () => {
  expect(lostBy('core', 'export const Abs', 'export const Another: number;\nexport const Abs')).toEqual([]);
  const moved = 'interface Base {\n    readonly k: number;\n}\nexport interface NearestOptions extends Base {';
  expect(lostBy('distances', /export interface NearestOptions \{\n.*/, moved)).toEqual([]);
});
