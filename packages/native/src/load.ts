import { existsSync } from 'node:fs';
import { join, toNamespacedPath } from 'node:path';
import type { Addon } from './addon.js';
import { currentTarget, isInstalledAt, ownFolder } from './binary.js';
import { selfTest } from './self-test.js';
import type { InstructionSet, NativeStatus } from './status.js';

const VECTOR_BITS: Record<InstructionSet, number> = { avx512: 512, avx2: 256, sse2: 128, neon: 128 };

/** The outcome of looking for the addon. */
export interface Loading {
  readonly status: NativeStatus;
  readonly addon?: Addon;
}

function failure(code: (NativeStatus & { loaded: false })['code'], reason: string): Loading {
  return { status: { loaded: false, code, reason } };
}

/** A program that lost its speed to a bundler seldom reads the status, so this warns too. */
function lostInBundle(): Loading {
  const reason =
    'The native addon was bundled away from its binary, so WebAssembly stays in use. ' +
    "Mark '@normkit/native' as external in the bundler.";
  process.emitWarning(reason, { code: 'NORMKIT_NATIVE_BUNDLED' });
  return failure('NO_BINARY', reason);
}

/** Bundlers rewrite `require`, but leave this alone. */
function open(path: string): Record<InstructionSet, Addon> {
  const library = { exports: {} };
  process.dlopen(library, toNamespacedPath(path));
  return library.exports as Record<InstructionSet, Addon>;
}

/** Loads this platform's binary, and picks the widest instruction set that the CPU and the environment allow. */
export function load(): Loading {
  const cap = process.env.NORMKIT_INSTRUCTION_SET || 'avx512';
  if (!Object.hasOwn(VECTOR_BITS, cap)) {
    const names = Object.keys(VECTOR_BITS).join(', ');
    return failure('BAD_INSTRUCTION_SET', `NORMKIT_INSTRUCTION_SET is '${cap}': unset it, or choose from ${names}.`);
  }
  const target = currentTarget();
  const folder = ownFolder();
  if (folder === undefined) return lostInBundle();
  let sets: Record<InstructionSet, Addon>;
  try {
    const path = join(folder, target, 'normkit.node');
    if (!existsSync(path)) {
      if (!isInstalledAt(folder)) return lostInBundle();
      const remedy =
        'An install from git builds one on Linux and macOS, for x64 and arm64, if it finds a C++ compiler.';
      return failure('NO_BINARY', `There is no binary for ${target} in ${folder}. ${remedy}`);
    }
    sets = open(path);
  } catch (error) {
    return failure('LOAD_FAILED', `The binary for ${target} could not be loaded: ${(error as Error).message}`);
  }
  const instructionSets = Object.freeze(Object.keys(sets) as InstructionSet[]);
  const [instructionSet] = instructionSets.filter((name) => VECTOR_BITS[name] <= VECTOR_BITS[cap as InstructionSet]);
  try {
    if (instructionSet === undefined) throw new Error('it offers no kernels');
    selfTest(sets[instructionSet]);
  } catch (error) {
    return failure('LOAD_FAILED', `The binary for ${target} failed its self-test: ${(error as Error).message}.`);
  }
  return { status: { loaded: true, instructionSet, instructionSets }, addon: sets[instructionSet] };
}
