// Uses normkit as people's tools do, with no configuration: from the tarballs, and from an install of the last
// commit with git. Arguments, if any, name the sources and the tools to try.
import { packages, withGitNames } from '../../scripts/workspace.js';
import { lend, projectWith, tarballOf } from './support/project.js';
import { checkBothForms } from './toolchains/both-forms.js';
import { checkBundlers } from './toolchains/bundlers.js';
import { checkGitPackage, installFromGit } from './toolchains/git-package.js';
import type { Installation } from './toolchains/installation.js';
import { checkJest } from './toolchains/jest.js';
import { checkTypeScript } from './toolchains/typescript.js';
import { checkWorkerd } from './toolchains/workerd.js';

// Named, so that somebody else's release cannot fail an unrelated change. Raise them as new ones come out.
const TOOLS = [
  'typescript-5.0@npm:typescript@5.0',
  'typescript-5.9@npm:typescript@5.9',
  'jest@30.5',
  'jest-environment-jsdom@30.5',
  'esbuild@0.28',
  'webpack@5.114',
  'workerd@1.20261211.1',
];

const HOSTS = ['mathjs', 'ml-matrix', 'ndarray', '@types/ndarray', '@tensorflow/tfjs-core'];

const SOURCES: Record<string, (name: string) => Omit<Installation, 'source'>> = {
  tarballs: (name) => ({
    folder: projectWith(
      name,
      packages().map((part) => tarballOf(part.name)),
    ),
    named: (text) => text,
  }),
  git: (name) => ({ folder: installFromGit(name), named: withGitNames }),
};

const CHECKS: Record<string, (installation: Installation) => Promise<void>> = {
  typescript: checkTypeScript,
  jest: checkJest,
  'both-forms': checkBothForms,
  bundlers: checkBundlers,
  workerd: checkWorkerd,
};

function chosen<Value>(table: Record<string, Value>): [string, Value][] {
  const named = Object.entries(table).filter(([name]) => process.argv.includes(name));
  return named.length > 0 ? named : Object.entries(table);
}

// Each source has a project inside this one. So they share the tools, and neither can stand in for the other.
lend(projectWith('tools', TOOLS), [...HOSTS, 'bullmq', 'ioredis']);
for (const [source, install] of chosen(SOURCES)) {
  const installation = { source, ...install(`tools/${source}`) };
  for (const [, checkTool] of chosen(CHECKS)) await checkTool(installation);
  // Last, because it adds Node's types, which the older compilers must do without.
  if (source === 'git') await checkGitPackage(installation.folder);
}
