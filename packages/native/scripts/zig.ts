// Zig as the compiler for every target that the tarball carries.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { CACHE } from './compile.js';
import { ask, INSTRUCTION_SETS, type Toolchain } from './toolchain.js';

/** Zig's name for each target. The versions are the oldest systems that Node 20 runs on. */
export const TRIPLES: Readonly<Record<string, string>> = {
  'linux-x64': 'x86_64-linux-gnu.2.28',
  'linux-x64-musl': 'x86_64-linux-musl',
  'linux-arm64': 'aarch64-linux-gnu.2.28',
  'linux-arm64-musl': 'aarch64-linux-musl',
  'darwin-x64': 'x86_64-macos.10.15',
  'darwin-arm64': 'aarch64-macos.11.0',
  'win32-x64': 'x86_64-windows-gnu',
};

/** Its flags change from one minor version to the next. */
const SERIES = '0.15';

const fits = (program: string): boolean => ask([program], 'version')?.startsWith(`${SERIES}.`) ?? false;

/** The program that ZIG names, or else the one on the PATH, or else one that micromamba installs in the cache. */
function findZig(): string {
  const { ZIG } = process.env;
  const prefix = join(CACHE, 'zig');
  const installed = join(prefix, 'bin/zig');
  const found = (ZIG ? [ZIG] : ['zig', installed]).find(fits);
  if (found) return found;
  if (ZIG || !ask(['micromamba'], '--version')) {
    const remedy = 'Put it on the PATH, name it in the variable ZIG, or install micromamba, which fetches it';
    console.error(`Building the addon for every platform takes Zig ${SERIES}${ZIG ? `, not ${ZIG}` : ''}. ${remedy}.`);
    process.exit(1);
  }
  console.log(`Installing Zig ${SERIES} from conda-forge in ${prefix}`);
  const words = ['create', '--yes', '--quiet', '--prefix', prefix, '--channel', 'conda-forge', `zig=${SERIES}`];
  execFileSync('micromamba', words, { stdio: 'inherit' });
  return installed;
}

/** The toolchain for one of the targets in `TRIPLES`. Ends the script if there is no Zig. */
export function zigToolchain(target: string): Toolchain {
  if (!Object.hasOwn(TRIPLES, target)) throw new Error(`No target ${target}: choose from ${Object.keys(TRIPLES)}.`);
  const zig = findZig();
  // `zig c++` would build and link a C++ library, of which the code uses nothing.
  const commandFor = (name: string): string[] => [zig, 'cc', '-target', TRIPLES[name], '-mcpu=baseline', '-g0'];
  const { x64, arm64 } = INSTRUCTION_SETS;
  return {
    target,
    command: commandFor(target),
    // The kernels ask the C library only for memcpy and memset, so musl takes glibc's objects.
    kernelCommand: commandFor(target.replace('-musl', '')),
    version: `zig ${ask([zig], 'version')}`,
    // Zig turns off each feature that is not named, 512-bit registers among them.
    instructionSets: target.includes('x64') ? { ...x64, avx512: [...x64.avx512, '-mevex512'] } : arm64,
    linkFlags: ['-shared', '-s', ...(target.startsWith('darwin') ? ['-undefined', 'dynamic_lookup'] : [])],
  };
}
