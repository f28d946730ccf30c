// Makes dist/ of the root package `normkit`, which is what an install from git delivers. It holds the built
// packages side by side, with their imports of each other made relative, so that all share one core.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { entryPoints, packages, ROOT } from './workspace.js';

const DIST = join(ROOT, 'dist');

/** These need a compiler or heavy dependencies, which an install from git should not impose. */
const LEFT_OUT = ['native', 'parallel'];

const included = packages().filter(({ name }) => !LEFT_OUT.includes(name));
const copies = new Map(
  included.flatMap(({ name, manifest }) =>
    entryPoints(manifest).map((entry) => [entry.specifier, join(DIST, name, relative('dist', entry.default))]),
  ),
);

/** Rewrites the imports of `file`, and its module augmentations, which TypeScript lists among them. */
function relink(file: string): void {
  let text = readFileSync(file, 'utf8');
  const links = ts.preProcessFile(text).importedFiles.filter(({ fileName }) => fileName.startsWith('@normkit/'));
  for (const { fileName, pos } of links.sort((a, b) => b.pos - a.pos)) {
    const copy = copies.get(fileName);
    if (!copy) throw new Error(`${file} imports ${fileName}, which is no part of the package normkit.`);
    const path = `./${relative(dirname(file), copy).replaceAll('\\', '/')}`.replace(/^\.\/\.\./, '..');
    text = text.slice(0, pos) + text.slice(pos).replace(fileName, path);
  }
  // Errors name the adapter to import. A descriptor's `module` must stay, as other copies know built-ins by it.
  writeFileSync(file, text.replaceAll('@normkit/adapter-', 'normkit/adapter-'));
}

rmSync(DIST, { recursive: true, force: true });
for (const { name, folder } of included) cpSync(join(folder, 'dist'), join(DIST, name), { recursive: true });
for (const file of readdirSync(DIST, { recursive: true, encoding: 'utf8' })) {
  if (/\.[jt]s$/.test(file)) relink(join(DIST, file));
}
