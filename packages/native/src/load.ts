import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Addon } from './addon.js';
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

/** Loads this platform's binary, and picks the widest instruction set that the CPU and the environment allow. */
export function load(): Loading {
  const cap = process.env.NORMKIT_INSTRUCTION_SET || 'avx512';
  if (!Object.hasOwn(VECTOR_BITS, cap)) {
    const names = Object.keys(VECTOR_BITS).join(', ');
    return failure('BAD_INSTRUCTION_SET', `NORMKIT_INSTRUCTION_SET is '${cap}': unset it, or choose from ${names}.`);
  }
  const target = `${process.platform}-${process.arch}`;
  let sets: Record<InstructionSet, Addon>;
  try {
    const path = fileURLToPath(new URL(`${target}/normkit.node`, import.meta.url));
    if (!existsSync(path)) {
      return failure('NO_BINARY', `There is no binary for ${target}: build @normkit/native with a C++ compiler.`);
    }
    sets = createRequire(import.meta.url)(path);
  } catch (error) {
    return failure('LOAD_FAILED', `The binary for ${target} could not be loaded: ${(error as Error).message}`);
  }
  const instructionSets = Object.freeze(Object.keys(sets) as InstructionSet[]);
  const [instructionSet] = instructionSets.filter((name) => VECTOR_BITS[name] <= VECTOR_BITS[cap as InstructionSet]);
  return { status: { loaded: true, instructionSet, instructionSets }, addon: sets[instructionSet] };
}
