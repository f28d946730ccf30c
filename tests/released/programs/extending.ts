import {
  type Adapter,
  accumulator,
  type BlockReduction,
  type Distance,
  type DistanceDefinition,
  type Domain,
  defineDistance,
  defineNorm,
  distance,
  type ElementType,
  Euclidean,
  type Floats,
  type GetterView,
  type Implementation,
  implement,
  type Norm,
  type NormDefinition,
  norm,
  type Operand,
  type Ratio,
  type RowsView,
  registerAdapter,
  registerElement,
  type SparseView,
  type StridedView,
  Sum,
  Sup,
  type Tensor,
  type View,
} from '@normkit/core';
import { gives } from './gives.js';

const adding = { start: () => 0, merge: (a: number, b: number) => a + b, finish: (total: number) => total };

const stepped: NormDefinition<number, 'entrywise'> = {
  name: 'Stepped',
  parameters: [1],
  module: 'mine',
  ignoresZeros: true,
  ...adding,
  step: (total, magnitude) => total + magnitude,
};
gives<Norm<'entrywise'>>()(defineNorm(stepped), { name: 'Stepped' });
gives<number>()(
  accumulator(defineNorm(stepped))
    .add([1, -2])
    .add([{ re: 3, im: 4 }])
    .value(),
  8,
);

const blocks: BlockReduction<number> = {
  ...adding,
  subtracts: true,
  stepBlock: (total: number, x: Floats, y: Floats | undefined) =>
    Array.from(x).reduce((sum, each, i) => sum + Math.abs(each - (y?.[i] ?? 0)), total),
};
gives<number>()(distance([1, 5], [2, 2], defineNorm({ name: 'Blocks', power: 1, ...blocks })), 4);

const shortfall: DistanceDefinition<number, 'entrywise'> = {
  name: 'Shortfall',
  laws: { zeroToSelf: true },
  ...adding,
  step: (total, have, need) => total + Math.max(need - have, 0),
};
gives<Distance<'entrywise'>>()(defineDistance(shortfall), { kind: 'distance' });
gives<number>()(distance([5, 1], [3, 4], defineDistance(shortfall)), 3);

const FirstGap = defineDistance({
  name: 'FirstGap',
  domain: 'vector',
  measure: (a, b) => Math.abs(a.get(0) - b.get(0)),
  measureFloats: (x, y) => Math.abs(x[0] - y[0]),
  measureBytes: (x, y) => Math.abs(x[0] - y[0]),
});
gives<Distance<'vector'>>()(FirstGap, { domain: 'vector' satisfies Domain });
gives<number>()(distance([1, 9], [4, 0], FirstGap), 3);

function inspect(x: Operand): number {
  gives<readonly number[]>()(x.shape, [2, 2]);
  gives<[number, boolean]>()<[number, boolean]>([x.size, x.sparse], [4, false]);
  gives<unknown>()(x.element(1), 2);
  gives<number | { readonly re: number; readonly im: number }>()(x.value(2), 3);
  const out = new Float64Array(2);
  gives<void>()(x.read(2, out), undefined);
  gives<Floats | undefined>()(x.floats(0, 2), x.floats(0, 2) && [1, 2]);
  gives<Tensor<Float64Array>>()(x.permute([1, 0]).toTensor(), { data: [1, 3, 2, 4] });
  let stored = 0;
  x.forEachStored(() => stored++);
  return stored + out[1] + Sum.measure(x.slice(1, 1));
}
gives<number>()(
  norm(
    [
      [1, 2],
      [3, 4],
    ],
    defineNorm({ name: 'Inspect', domain: 'matrix', measure: inspect }),
  ),
  15,
);

// Wrapping a descriptor's reduction, and listing a descriptor's members.
const { kind, name, parameters, module, domain, laws, power, reduction, measure, measureFloats, measureBytes } =
  Euclidean;
gives<Distance>()<Distance>(
  { kind, name, parameters, module, domain, laws, power, reduction, measure, measureFloats, measureBytes },
  { power: 2 },
);
gives<number | undefined>()(
  reduction?.finish(reduction.stepBlock(reduction.start(), Float64Array.of(3, 4), undefined)),
  5,
);

class Held {
  constructor(readonly held: View) {}
}
class Half {
  constructor(readonly count: number) {}
}
declare module '@normkit/core' {
  interface Containers {
    held: { value: Held; result: number[] };
  }
  interface Elements {
    half: Half;
  }
}

const adapter: Adapter<Held> = {
  name: 'Held',
  is: (value) => value instanceof Held,
  view: ({ held }) => held,
  build: (_, { data }) => Array.from(data),
};
gives<void>()(registerAdapter(adapter), undefined);
const shape = [2, 1];
const views: [StridedView, RowsView, SparseView, GetterView] = [
  { layout: 'strided', shape, data: [3, 4], strides: [1, 1], offset: 0, complex: false, readOnly: true },
  { layout: 'rows', shape, rows: [[3], [4]] },
  { layout: 'sparse', shape, values: [3, 4], rowIndices: [0, 1], columnStarts: [0, 2] },
  { layout: 'getter', shape, get: ([row]) => 3 + row },
];
for (const view of views) {
  gives<number>()(norm(new Held(view)), 5);
  gives<number[]>()(norm(new Held(view), Sum, { axis: 1, keepDims: true }), [3, 4]);
}

const halves: ElementType<Half> = {
  name: 'Half',
  is: (value) => value instanceof Half,
  value: ({ count }) => count / 2,
  ratio: ({ count }): Ratio => [BigInt(count), 2n],
  divide: ({ count }, divisor) => new Half(count / divisor),
};
gives<void>()(registerElement(halves), undefined);
gives<number>()(norm([new Half(6), new Half(8)]), 5);

class Sorted extends Float64Array {}
const last: Implementation<Sorted> = { is: (value) => value instanceof Sorted, norm: (x) => x[x.length - 1] };
const undo = implement(Sup, last);
gives<number>()(norm(new Sorted([9, 1]), Sup), 1);
gives<void>()(undo(), undefined);
gives<number>()(norm(new Sorted([9, 1]), Sup), 9);
