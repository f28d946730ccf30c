import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const read = (path: string) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
const matches = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), ([, code]) => code);

test('the manual lists every error code that a package declares, and no other', () => {
  const sources = readdirSync(new URL('../packages', import.meta.url)).flatMap((name) =>
    readdirSync(new URL(`../packages/${name}/src`, import.meta.url), { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => read(`packages/${name}/src/${file}`)),
  );
  const declared = sources.flatMap((source) => matches(source, /^\s+([A-Z_]+): true;$/gm));
  expect(declared).toContain('BAD_AXIS');
  expect(matches(read('docs/errors.md'), /^\| `([A-Z_]+)` \|/gm).sort()).toEqual(declared.sort());
});
