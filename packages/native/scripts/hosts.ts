// How to start Node as each system that has a binary, on Debian for x64. They need the packages qemu-user,
// libstdc++6-arm64-cross, musl, wine and wine64; the rest is fetched into the cache on first need.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { InstructionSet } from '../src/status.js';
import { CACHE, PACKAGE } from './compile.js';
import { zigToolchain } from './zig.js';

/** A system to run the addon on. */
export interface Host {
  /** The binary that the loader must choose there. */
  readonly target: string;
  /** The set that it must choose, unless that is up to the real processor. */
  readonly instructionSet?: InstructionSet;
  /** Sets the host up, and gives the command that starts Node on it. */
  node(): string[];
}

const NODE_VERSION = '20.19.4';
const ARM_ROOT = '/usr/aarch64-linux-gnu';

type Run = (...command: string[]) => void;

/** A folder in the cache, which `fill` makes the first time with commands that run in it. */
function cached(name: string, fill: (run: Run, folder: string) => void): string {
  const folder = join(CACHE, 'hosts', name);
  if (existsSync(folder)) return folder;
  const draft = `${folder}.draft`;
  rmSync(draft, { recursive: true, force: true });
  mkdirSync(draft, { recursive: true });
  fill((program, ...words) => execFileSync(program, words, { cwd: draft, stdio: 'pipe' }), draft);
  renameSync(draft, folder);
  return folder;
}

/** Node's own build for another system, as npm has it. */
function nodeFor(system: string, file: string): string {
  const folder = cached(`node-${system}-${NODE_VERSION}`, (run) => {
    run('npm', 'pack', `node-${system}@${NODE_VERSION}`);
    run('tar', '-xzf', `node-${system}-${NODE_VERSION}.tgz`, `package/bin/${file}`);
  });
  return join(folder, 'package/bin', file);
}

/** Debian's musl for arm64, unpacked without adding that architecture to the system. */
function armMusl(): string {
  const root = cached('musl-arm64', (run, folder) => {
    mkdirSync(join(folder, 'lists/partial'), { recursive: true });
    const settings = [
      'APT::Architecture=arm64',
      'APT::Architectures=arm64',
      `Dir::State::Lists=${folder}/lists`,
      `Dir::Cache=${folder}`,
    ];
    const apt = ['apt-get', '-qq', ...settings.map((setting) => `-o${setting}`)];
    run(...apt, 'update');
    run(...apt, 'download', 'musl:arm64');
    run('dpkg-deb', '-x', ...readdirSync(folder).filter((file) => file.endsWith('.deb')), '.');
  });
  return join(root, existsSync(join(root, 'lib/aarch64-linux-musl')) ? '' : 'usr', 'lib/aarch64-linux-musl/libc.so');
}

/** Neither npm nor Debian has a Node built for musl. These options let musl's loader run the one built for glibc. */
function asMusl(target: string, libraries: string): string[] {
  const folder = join(CACHE, 'hosts', target);
  // Node asks for glibc's loader as a library, so the extras take its name.
  const extras = join(folder, target.includes('x64') ? 'ld-linux-x86-64.so.2' : 'ld-linux-aarch64.so.1');
  const [program, ...words] = zigToolchain(target).command;
  mkdirSync(folder, { recursive: true });
  execFileSync(program, [...words, '-shared', '-O2', join(PACKAGE, 'test/emulation/glibc-extras.c'), '-o', extras]);
  // The loader pops its name and these words off the stack, which on arm64 stays aligned only for an even number.
  return [`--library-path=${folder}:${libraries}`, '--preload', extras];
}

function wine(): string[] {
  const settings = (prefix: string): string[] => [
    'env',
    `WINEPREFIX=${prefix}`,
    'WINEDEBUG=-all',
    'WINEDLLOVERRIDES=mscoree,mshtml=',
  ];
  const prefix = cached('wine', (run, folder) => {
    run(...settings(folder), 'wine', 'winecfg', '-v', 'win10');
    run(...settings(folder), 'wineserver', '--wait');
  });
  // Node cannot use the sockets that it would inherit as its standard streams, but can use pipes.
  const piped = ['bash', '-c', 'set -o pipefail; true | "$@" 2>&1 | cat', 'bash'];
  return [...piped, ...settings(prefix), 'wine', nodeFor('win-x64', 'node.exe')];
}

/** The hosts, by name. */
export const HOSTS: Readonly<Record<string, Host>> = {
  'linux-x64': { target: 'linux-x64', node: () => [process.execPath] },
  'linux-x64-without-avx': {
    target: 'linux-x64',
    instructionSet: 'sse2',
    node: () => ['qemu-x86_64', '-cpu', 'Nehalem', process.execPath],
  },
  'linux-x64-musl': {
    target: 'linux-x64-musl',
    node: () => [
      '/lib/ld-musl-x86_64.so.1',
      ...asMusl('linux-x64-musl', '/usr/lib/x86_64-linux-gnu'),
      process.execPath,
    ],
  },
  'linux-arm64': {
    target: 'linux-arm64',
    instructionSet: 'neon',
    node: () => ['qemu-aarch64', '-cpu', 'neoverse-n1', '-L', ARM_ROOT, nodeFor('linux-arm64', 'node')],
  },
  'linux-arm64-musl': {
    target: 'linux-arm64-musl',
    instructionSet: 'neon',
    node: () => [
      ...['qemu-aarch64', '-cpu', 'neoverse-n1', armMusl()],
      ...[...asMusl('linux-arm64-musl', `${ARM_ROOT}/lib`), nodeFor('linux-arm64', 'node')],
    ],
  },
  'win32-x64': { target: 'win32-x64', node: wine },
};
