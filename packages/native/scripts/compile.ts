// Compiles and links the addon: for each family of kernels, its bindings once and its kernels once per instruction set.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { classOf, TERM_NAMES, termRow } from '@normkit/kernels/internal';
import { INSTRUCTION_SETS, LINK_FLAGS, type Toolchain } from './toolchain.js';

/** The folder of this package. */
export const PACKAGE: string = fileURLToPath(new URL('..', import.meta.url));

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
  readonly name: string;
  /** Given to both the compiler and the linker. */
  readonly flags: readonly string[];
}

interface Unit {
  readonly name: string;
  readonly source: string;
  readonly flags: readonly string[];
}

async function run({ command: [program, ...words] }: Toolchain, flags: readonly string[]): Promise<void> {
  const { stderr } = await promisify(execFile)(program, [...words, ...flags], { cwd: PACKAGE, maxBuffer: 1e8 });
  process.stderr.write(stderr);
}

/** Changes whenever the unit's object would: a source includes only its own folder, the shared one and tables. */
function fingerprint(toolchain: Toolchain, { source, flags }: Unit): string {
  const files = [dirname(source), 'cpp/shared'].flatMap((folder) =>
    readdirSync(join(PACKAGE, folder))
      .filter((file) => file.includes('.'))
      .map((file) => join(folder, file)),
  );
  const included = readFileSync(join(PACKAGE, source), 'utf8').match(/\w+\/table\.h/g) ?? [];
  files.push(...included.map((table) => join('cpp', table)));
  const hash = createHash('sha256').update(JSON.stringify([toolchain, flags]));
  for (const file of files) hash.update(readFileSync(join(PACKAGE, file)));
  return hash.digest('hex');
}

async function compileUnit(toolchain: Toolchain, unit: Unit, cache: string): Promise<string> {
  const object = join(cache, `${unit.name}.o`);
  const stamp = join(cache, `${unit.name}.sha256`);
  const wanted = fingerprint(toolchain, unit);
  if (existsSync(object) && existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return object;
  rmSync(stamp, { force: true });
  await run(toolchain, [...unit.flags, '-c', unit.source, '-o', object]);
  writeFileSync(stamp, wanted);
  return object;
}

/** Builds the addon, compiling only what has changed, and gives the path of the binary. */
export async function compileAddon(toolchain: Toolchain, variant: Variant): Promise<string> {
  const cache = join(PACKAGE, 'node_modules/.cache', `${toolchain.platform}-${toolchain.arch}-${variant.name}`);
  mkdirSync(cache, { recursive: true });
  const flags = [...COMMON_FLAGS, ...variant.flags];
  const bindingFlags = [...flags, '-fno-plt', '-DNAPI_VERSION=8', `-I${HEADERS}`];
  const families = readdirSync(join(PACKAGE, 'cpp')).filter((name) =>
    existsSync(join(PACKAGE, 'cpp', name, 'bindings.cpp')),
  );
  const units: Unit[] = [
    { name: 'addon', source: 'cpp/addon.cpp', flags: bindingFlags },
    ...families.flatMap((family) => [
      { name: family, source: `cpp/${family}/bindings.cpp`, flags: bindingFlags },
      ...Object.entries(INSTRUCTION_SETS[toolchain.arch]).map(([set, setFlags]) => ({
        name: `${family}-${set}`,
        source: `cpp/${family}/kernels.cpp`,
        flags: [...flags, ...setFlags, `-DSET=${set}`],
      })),
    ]),
  ];
  const objects = await Promise.all(units.map((unit) => compileUnit(toolchain, unit, cache)));
  const binary = join(cache, 'normkit.node');
  await run(toolchain, [...LINK_FLAGS[toolchain.platform], ...variant.flags, ...objects, '-o', binary]);
  return binary;
}
