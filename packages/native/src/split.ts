import type { Floats } from '@normkit/kernels';
import type { SplitKernels } from '@normkit/kernels/internal';

type Alone = [term: number, x: Floats, xShift: number, yShift: number, out: Float64Array];

/** The addon's split sums. Each reads its vectors as the type in its name. */
export interface SplitAddon {
  alone64(...parameters: Alone): void;
  alone32(...parameters: Alone): void;
  paired64(...parameters: [...Alone, y: Floats]): void;
  paired32(...parameters: [...Alone, y: Floats]): void;
}

/** The split sums, on the addon. */
export function nativeSplit({ alone64, alone32, paired64, paired32 }: SplitAddon): SplitKernels {
  return {
    splitSum(term, x, y, xShift, yShift, out) {
      const single = x instanceof Float32Array;
      if (y === undefined) (single ? alone32 : alone64)(term, x, xShift, yShift, out);
      else (single ? paired32 : paired64)(term, x, xShift, yShift, out, y);
    },
  };
}
