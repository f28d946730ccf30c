// Makes dist/ of the root package `normkit`, which is what an install from git delivers. It holds the built
// packages side by side, under the names that they have there: `@normkit/binary` becomes `normkit/binary`.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { declarationsOf, entryPoints, packages, ROOT, withGitNames } from './workspace.js';

const DIST = join(ROOT, 'dist');

const declarations = new Map(
  packages().flatMap(({ name, manifest }) =>
    entryPoints(manifest).map((entry) => [entry.specifier, join(DIST, name, relative('dist', declarationsOf(entry)))]),
  ),
);

/** Declarations lie under a package.json of their own, so they cannot name `normkit`: their links become relative. */
function relinked(file: string, text: string): string {
  // TypeScript lists module augmentations among the imports.
  const links = ts.preProcessFile(text).importedFiles.filter(({ fileName }) => fileName.startsWith('@normkit/'));
  for (const { fileName, pos } of links.sort((a, b) => b.pos - a.pos)) {
    const target = declarations.get(fileName);
    if (!target) throw new Error(`${file} imports ${fileName}, which is no part of the package normkit.`);
    const path = relative(dirname(file), target)
      .replaceAll('\\', '/')
      .replace(/\.d\.ts$/, '.js');
    text = text.slice(0, pos) + text.slice(pos).replace(fileName, path);
  }
  return text;
}

/** A descriptor's `module`, which must stay: other copies and stored states know built-ins by it. */
const MODULE_OF_BUILT_INS = /((?<!from |import |import\(|require\()"@normkit\/(?:core|distances)")/;

/** Renames imports, which so keep their export conditions, and the hints of errors. No adapter needs installing. */
function renamed(text: string): string {
  return text
    .split(MODULE_OF_BUILT_INS)
    .map((piece, index) => (index % 2 ? piece : withGitNames(piece)))
    .join('')
    .replace(/Install \$\{name\} and add/, 'Add');
}

rmSync(DIST, { recursive: true, force: true });
for (const { name, folder } of packages()) cpSync(join(folder, 'dist'), join(DIST, name), { recursive: true });
for (const name of readdirSync(DIST, { recursive: true, encoding: 'utf8' })) {
  if (!/\.(c?js|ts)$/.test(name)) continue;
  const file = join(DIST, name);
  const text = readFileSync(file, 'utf8');
  writeFileSync(file, renamed(name.endsWith('.ts') ? relinked(file, text) : text));
}
