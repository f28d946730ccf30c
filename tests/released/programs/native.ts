import { backend, norm } from '@normkit/core';
import { type InstructionSet, type NativeStatus, status } from '@normkit/native';
import { gives } from './gives.js';

gives<NativeStatus>()(status, { loaded: backend() === 'native' });
if (status.loaded) {
  gives<readonly InstructionSet[]>()(status.instructionSets, {});
  gives<'avx512' | 'avx2' | 'sse2' | 'neon'>()(status.instructionSet, status.instructionSets[0]);
} else {
  gives<'NO_BINARY' | 'LOAD_FAILED' | 'BAD_INSTRUCTION_SET'>()(status.code, 'NO_BINARY');
}
gives<number>()(norm(new Float64Array(10_000).fill(3)), 300);
