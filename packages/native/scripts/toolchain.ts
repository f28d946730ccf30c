// Finds the C++ compiler, and what it takes to build for the platform that it targets.
import { spawnSync } from 'node:child_process';

/** A C++ compiler and its target, in Node's names. */
export interface Toolchain {
  /** The program and any arguments that CXX gives it. */
  readonly command: readonly string[];
  readonly version: string;
  readonly platform: 'linux' | 'darwin';
  readonly arch: 'x64' | 'arm64';
}

/** The compiler flags of each instruction set, by architecture. */
export const INSTRUCTION_SETS: Record<Toolchain['arch'], Record<string, readonly string[]>> = {
  x64: {
    avx512: ['-mavx512f', '-mavx512dq', '-mavx512bw', '-mavx512vl', '-mfma'],
    avx2: ['-mavx2', '-mfma'],
    sse2: [],
  },
  arm64: { neon: [] },
};

/** The linker flags of an addon, whose Node-API symbols are found when it is loaded. */
export const LINK_FLAGS: Record<Toolchain['platform'], readonly string[]> = {
  // The code uses nothing of libstdc++, so --as-needed drops it.
  linux: ['-shared', '-Wl,--as-needed', '-static-libgcc'],
  darwin: ['-bundle', '-undefined', 'dynamic_lookup'],
};

function ask([program, ...words]: readonly string[], flag: string): string | undefined {
  const { status, stdout } = spawnSync(program, [...words, flag], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** The compiler that CXX names, or else the system's; or why there is none that can build the addon. */
export function findToolchain(): Toolchain | { readonly missing: string } {
  const candidates = process.env.CXX ? [process.env.CXX] : ['c++', 'g++', 'clang++'];
  for (const candidate of candidates) {
    const command = candidate.trim().split(/\s+/);
    const target = ask(command, '-dumpmachine');
    if (target === undefined) continue;
    const platform = (['linux', 'darwin'] as const).find((name) => target.includes(name));
    const arch = /^x86_64/.test(target) ? 'x64' : /^(aarch64|arm64)-/.test(target) ? 'arm64' : undefined;
    if (!platform || !arch) return { missing: `${candidate} targets ${target}, which the addon does not support` };
    return { command, version: `${target} ${ask(command, '--version')}`, platform, arch };
  }
  return { missing: `no C++ compiler was found (tried ${candidates.join(', ')})` };
}
