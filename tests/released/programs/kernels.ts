import { distance, norm, Sum, tensor } from '@normkit/core';
import { Canberra, Cosine, cdist, Jaccard, Minkowski, nearest } from '@normkit/distances';
import {
  availableBackends,
  type BackendName,
  backend,
  ColumnTotals,
  columnPowerSums,
  type Floats,
  type NativeKernels,
  powerSum,
  type ReductionKernels,
  registerNative,
  rowPowerSums,
  setBackend,
} from '@normkit/kernels';
import {
  ACROSS_BITS,
  allocateResident,
  type BatchKernels,
  type Block,
  type Hits,
  type Lanes,
  type LanesType,
  MAX_ACROSS,
  MAX_BLOCK_BYTES,
  MAX_DOWN,
  MAX_ROW_BYTES,
  measureBlocks,
  type Recipe,
  screenBlocks,
  TERMS,
  type Term,
} from '@normkit/kernels/batch';
import { type MatrixKernels, type MatrixLoops, matrixWorkspace, type Workspace } from '@normkit/kernels/matrix';
import { cosine, cosineSums, differingBits, dot, type PairKernels } from '@normkit/kernels/pairs';
import { gives } from './gives.js';

const x: Floats = Float64Array.of(3, 4, 5, 12);
const y: Floats = Float64Array.of(1, 1, 1, 1);
const recipe: Recipe = {
  term: 'squares',
  width: 2,
  run: 8,
  thin: false,
  root: true,
  offset: 0,
  floor: 0,
  ceiling: Infinity,
};
const down: Block = { data: new Float64Array(2), scales: Float64Array.of(1) };
const across: Block = { data: x, scales: Float64Array.of(1, 1) };

function useEveryKernel(): void {
  const out: Float64Array = new Float64Array(2);
  gives<number>()(powerSum(2, x), 194);
  gives<number>()(powerSum(Infinity, x, y), 11);
  gives<void>()(rowPowerSums(2, x, out), undefined);
  gives<Float64Array>()(out, [25, 169]);
  gives<void>()(columnPowerSums(1, x, out), undefined);
  gives<Float64Array>()(out, [8, 16]);
  const totals = new ColumnTotals(1, out);
  for (const parts of [
    [1, 2],
    [3, 4],
  ])
    totals.add(Float64Array.from(parts));
  gives<Float64Array>()(out, [4, 6]);

  const sums: Float64Array = new Float64Array(3);
  cosineSums(x, y, sums);
  gives<Float64Array>()(sums, [24, 194, 4]);
  gives<number>()(dot(x, y), 24);
  gives<number>()(cosine(x, y), 12 / Math.sqrt(194));
  gives<number>()(differingBits(Uint8Array.of(7), Uint8Array.of(1)), 2);

  for (const thin of [false, true]) {
    for (const [term, values] of [
      ['squares', [25, 169]],
      ['magnitudes', [7, 17]],
      ['largest', [4, 12]],
      ['products', [1, 1]],
    ] as const) {
      const offset = term === 'products' ? 1 : 0;
      gives<boolean>()(measureBlocks({ ...recipe, term, thin, offset, root: false }, down, across, out, 2), false);
      gives<Float64Array>()(out, values);
    }
  }
  const words = (word: number): Block => ({ data: Int32Array.of(word, 0), scales: down.scales });
  measureBlocks({ ...recipe, term: 'bits', root: false }, words(-1), words(1), out, 1);
  gives<number>()(out[0], 31);
  gives<Hits>()(screenBlocks(recipe, down, across, Float64Array.of(4, 13)), { positions: [1], values: [13] });
  const room = allocateResident(Float32Array satisfies LanesType, 8);
  gives<Lanes | undefined>()(room, room && { length: 8 });

  const workspace = matrixWorkspace(64);
  gives<Workspace>()(workspace, {});
  const loops: MatrixLoops = workspace;
  loops.data.fill(0, 0, 64).set(x);
  loops.data.set(y, 16);
  loops.gramProduct(0, 4, 4, 16, 20);
  gives<Float64Array>()(loops.data.subarray(20, 24), [72, 96, 120, 288]);
  workspace.setIntegers([0, 2], 24);
  workspace.setIntegers([0, 3], 28);
  loops.sparseProduct(24, 1, 4, 28, 0, 0, 32);
  gives<number>()(loops.data[32], 57);
  gives<number>()(loops.combine(4, 2, 16, 1, 0, 0), 242);
}

gives<readonly ('squares' | 'magnitudes' | 'largest' | 'products' | 'bits')[]>()(TERMS satisfies readonly Term[], [
  'squares',
  'magnitudes',
  'largest',
  'products',
  'bits',
]);
gives<number[]>()([ACROSS_BITS, MAX_ACROSS, MAX_DOWN, MAX_BLOCK_BYTES, MAX_ROW_BYTES], [8, 256, 1024, 2097152, 65536]);
for (const name of availableBackends()) {
  setBackend(name);
  gives<BackendName>()(backend(), name);
  useEveryKernel();
}

// A backend of the user's own has just the members of the release, and must serve whatever was added since.
let calls = 0;
const mine: NativeKernels = {
  reductions: (portable: ReductionKernels): ReductionKernels => ({
    powerSum(p, a, b) {
      calls++;
      return portable.powerSum(p, a, b);
    },
    rowPowerSums: (...given) => portable.rowPowerSums(...given),
    columnPowerSums: (...given) => portable.columnPowerSums(...given),
  }),
  pairs: (portable: PairKernels): PairKernels => ({
    dot: (...given) => portable.dot(...given),
    cosineSums: (...given) => portable.cosineSums(...given),
    cosine: (...given) => portable.cosine(...given),
    differingBits: (...given) => portable.differingBits(...given),
  }),
  batch: (portable: BatchKernels): BatchKernels => ({
    measure: (...given) => portable.measure(...given),
    screen: (...given) => portable.screen(...given),
    allocate: (...given) => portable.allocate(...given),
  }),
  matrix: (portable: MatrixKernels): MatrixKernels => ({ open: (length) => portable.open(length) }),
};
gives<void>()(registerNative(mine), undefined);
useEveryKernel();
gives<number>()(powerSum(1, new Float64Array(1000).fill(2)), 2000);
gives<boolean>()(calls > 0, true);

const ones = tensor(new Float64Array(64 * 64).fill(1), [64, 64]);
const threes = tensor(new Float64Array(64 * 64).fill(3), [64, 64]);
for (const axis of [0, 1]) gives<number>()(norm(threes, Sum, { axis }).data[63], 192);
for (const [metric, value] of [
  [Canberra, 32],
  [Minkowski(3), 8],
  [Jaccard, 0],
  [Sum, 128],
] as const) {
  gives<number>()(cdist(ones, threes, metric).data[99], value);
  gives<number>()(distance(ones.data.subarray(0, 64), threes.data.subarray(0, 64), metric), value);
}
gives<Int32Array>()(nearest(ones, threes, { k: 1, metric: Cosine }).indices.data.subarray(0, 1), [0]);
