// Compiles and runs every TypeScript block of the READMEs and the manual, or of the pages given as arguments.
// Those of the main README import `normkit`, so toolchains.ts runs them on an install from git.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ROOT } from '../../scripts/workspace.js';
import { trySample } from './programs/try-sample.js';
import { check } from './support/check.js';
import { projectFiles } from './support/files.js';
import { blocksOf } from './support/markdown.js';

const named = process.argv.slice(2);
for (const page of named.length > 0 ? named : projectFiles('*/README.md', 'docs/*.md')) {
  const text = readFileSync(resolve(ROOT, page), 'utf8');
  const blocks = blocksOf(text, /^(ts|typescript)\b/);
  for (const [index, { lang, text: code }] of blocks.entries()) {
    // Padded, so that errors give the line on the page. A block inside a list is indented there, and is not found.
    const above = text.slice(0, Math.max(0, text.indexOf(code))).replace(/[^\n]/g, '');
    await check(`${page}, sample ${index + 1}`, () => trySample(above + code, lang?.includes('no-run')));
  }
}
