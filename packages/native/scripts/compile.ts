// Compiles and links the addon: for each family of kernels, its bindings once and its kernels once per instruction set.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { classOf, TERM_NAMES, termRow } from '@normkit/kernels/internal';
import type { Toolchain } from './toolchain.js';

/** The folder of this package. */
export const PACKAGE: string = fileURLToPath(new URL('..', import.meta.url));

/** Holds what is costly to make again. NORMKIT_CACHE lets several checkouts share one. */
export const CACHE: string = process.env.NORMKIT_CACHE || join(PACKAGE, 'node_modules/.cache');

const DRAFTS = join(CACHE, `drafts-${process.pid}`);
process.on('exit', () => rmSync(DRAFTS, { recursive: true, force: true }));

const HEADERS: string = createRequire(import.meta.url)('node-api-headers').include_dir;

const EACH_TERM = TERM_NAMES.map((name, code) => {
  const { narrow, heavy, periodic } = termRow(name);
  return `TERM(${[code, classOf(name), !!narrow, !!heavy, !!periodic]})`;
}).join(' ');

// The error bounds count every rounding, so the compiler may not fuse operations on its own.
const COMMON_FLAGS = [
  ...['-std=c++17', '-fPIC', '-fvisibility=hidden', '-fno-exceptions', '-fno-rtti', '-Wall', '-Wextra'],
  ...['-ffp-contract=off', '-fno-math-errno', '-fno-strict-aliasing', `-DEACH_TERM=${EACH_TERM}`],
];

/** A way to build the addon. */
export interface Variant {
  /** Given to both the compiler and the linker. */
  readonly flags: readonly string[];
  /** If only these will run, the other instruction sets keep the release's objects. */
  readonly sets?: readonly string[];
}

const RELEASE: Variant = { flags: ['-O2'] };

interface Unit {
  readonly source: string;
  /** The compiler and its flags. */
  readonly command: readonly string[];
}

const digest = (parts: readonly string[]): string => createHash('sha256').update(parts.join('\0')).digest('hex');

/** Runs a command that writes `output`, unless that exists. A file under that name is always whole. */
async function make(output: string, [program, ...words]: readonly string[]): Promise<string> {
  if (existsSync(output)) return output;
  const draft = join(DRAFTS, basename(output));
  mkdirSync(DRAFTS, { recursive: true });
  const { stderr } = await promisify(execFile)(program, [...words, '-o', draft], { cwd: PACKAGE, maxBuffer: 1e8 });
  process.stderr.write(stderr);
  mkdirSync(dirname(output), { recursive: true });
  renameSync(draft, output);
  return output;
}

/** Changes whenever the unit's object would: a source includes only its own folder, the shared one and tables. */
function fingerprint(version: string, { source, command }: Unit): string {
  const read = (file: string): string => readFileSync(resolve(PACKAGE, file), 'utf8');
  const headers = [dirname(source), 'cpp/shared'].flatMap((folder) =>
    readdirSync(join(PACKAGE, folder))
      .filter((file) => file.endsWith('.h'))
      .map((file) => join(folder, file)),
  );
  const tables = read(source).match(/\w+\/table\.h/g) ?? [];
  const forced = command.filter((word) => word.endsWith('.h'));
  const files = [source, ...headers, ...tables.map((table) => join('cpp', table)), ...forced];
  return digest([version, ...command.slice(1), ...files.map(read)]);
}

function unitsOf({ target, command, kernelCommand, instructionSets }: Toolchain, { flags, sets }: Variant): Unit[] {
  const flagsFor = (set: string): readonly string[] => (sets?.includes(set) === false ? RELEASE.flags : flags);
  const directCalls = target.startsWith('linux') ? ['-fno-plt'] : [];
  const binding = [...command, ...COMMON_FLAGS, ...flags, ...directCalls, '-DNAPI_VERSION=8'];
  const families = readdirSync(join(PACKAGE, 'cpp')).filter((name) =>
    existsSync(join(PACKAGE, 'cpp', name, 'bindings.cpp')),
  );
  // The slow ones come first, so that no core idles at the end.
  return [
    ...families.flatMap((family) =>
      Object.entries(instructionSets).map(([set, setFlags]) => ({
        source: `cpp/${family}/kernels.cpp`,
        command: [...kernelCommand, ...COMMON_FLAGS, ...flagsFor(set), ...setFlags, `-DSET=${set}`],
      })),
    ),
    ...families.map((family) => ({ source: `cpp/${family}/bindings.cpp`, command: binding })),
    { source: 'cpp/addon.cpp', command: binding },
  ];
}

/** Builds the addon in the cache, compiling only what has changed, and gives its path. */
export async function compileAddon(toolchain: Toolchain, variant: Variant = RELEASE): Promise<string> {
  const { command, linkFlags, version } = toolchain;
  const objects: string[] = [];
  const waiting = unitsOf(toolchain, variant).entries();
  async function work(): Promise<void> {
    for (const [index, unit] of waiting) {
      const object = join(CACHE, 'objects', `${fingerprint(version, unit)}.o`);
      const headers = unit.source.endsWith('kernels.cpp') ? [] : [`-I${HEADERS}`];
      objects[index] = await make(object, [...unit.command, ...headers, '-c', unit.source]);
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  const link = [...command, ...linkFlags, ...variant.flags, ...objects];
  return make(join(CACHE, 'addons', digest(link.slice(1)), 'normkit.node'), link);
}

/** Builds the addon, puts it where the loader looks, and gives that path. */
export async function installAddon(toolchain: Toolchain): Promise<string> {
  const built = await compileAddon(toolchain);
  const binary = join(PACKAGE, 'dist', toolchain.target, 'normkit.node');
  mkdirSync(dirname(binary), { recursive: true });
  // Overwriting a binary in place would crash any process that has it loaded.
  copyFileSync(built, `${binary}.next`);
  renameSync(`${binary}.next`, binary);
  return binary;
}
