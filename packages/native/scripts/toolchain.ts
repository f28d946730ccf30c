// Finds the system's C++ compiler, and what it takes to build for the platform that it targets.
import { spawnSync } from 'node:child_process';

/** A C++ compiler, set up for one target. */
export interface Toolchain {
  /** The target as the loader names it, such as `linux-x64-musl`. */
  readonly target: string;
  /** The program and its first arguments. */
  readonly command: readonly string[];
  /** The same for the kernels. Targets that agree on it share their objects. */
  readonly kernelCommand: readonly string[];
  readonly version: string;
  /** The compiler flags of each instruction set. */
  readonly instructionSets: Readonly<Record<string, readonly string[]>>;
  readonly linkFlags: readonly string[];
}

/** The compiler flags of each instruction set, by architecture. */
export const INSTRUCTION_SETS = {
  x64: {
    avx512: ['-mavx512f', '-mavx512dq', '-mavx512bw', '-mavx512vl', '-mfma'],
    avx2: ['-mavx2', '-mfma'],
    sse2: [],
  },
  arm64: { neon: [] },
} as const;

/** The linker flags of an addon, whose Node-API symbols are found when it is loaded. */
const LINK_FLAGS = {
  // The code uses nothing of libstdc++, so --as-needed drops it.
  linux: ['-shared', '-Wl,--as-needed', '-static-libgcc'],
  darwin: ['-bundle', '-undefined', 'dynamic_lookup'],
} as const;

/** What a program prints when given one more word; undefined if it fails or is missing. */
export function ask([program, ...words]: readonly string[], word: string): string | undefined {
  const { status, stdout } = spawnSync(program, [...words, word], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** The compiler that CXX names, or else the system's; or why there is none that can build the addon. */
export function findToolchain(): Toolchain | { readonly missing: string } {
  const candidates = process.env.CXX ? [process.env.CXX] : ['c++', 'g++', 'clang++'];
  for (const candidate of candidates) {
    const command = candidate.trim().split(/\s+/);
    const triple = ask(command, '-dumpmachine');
    if (triple === undefined) continue;
    const platform = (['linux', 'darwin'] as const).find((name) => triple.includes(name));
    const arch = /^x86_64/.test(triple) ? 'x64' : /^(aarch64|arm64)-/.test(triple) ? 'arm64' : undefined;
    if (!platform || !arch) return { missing: `${candidate} targets ${triple}, which this build does not support` };
    return {
      target: `${platform}-${arch}${triple.includes('musl') ? '-musl' : ''}`,
      command,
      kernelCommand: command,
      version: `${triple} ${ask(command, '--version')}`,
      instructionSets: INSTRUCTION_SETS[arch],
      linkFlags: LINK_FLAGS[platform],
    };
  }
  return { missing: `no C++ compiler was found (tried ${candidates.join(', ')})` };
}
