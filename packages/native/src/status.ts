/** The instruction sets that the kernels are built for. `avx2` includes FMA. */
export type InstructionSet = 'avx512' | 'avx2' | 'sse2' | 'neon';

/** Whether the addon was loaded, and if not, why. */
export type NativeStatus =
  | {
      readonly loaded: true;
      /** The one in use. */
      readonly instructionSet: InstructionSet;
      /** All that this CPU runs, widest first. */
      readonly instructionSets: readonly InstructionSet[];
    }
  | {
      readonly loaded: false;
      /** A stable name for the cause. */
      readonly code: 'NO_BINARY' | 'LOAD_FAILED' | 'BAD_INSTRUCTION_SET';
      /** The cause and its remedy, for people. */
      readonly reason: string;
    };
