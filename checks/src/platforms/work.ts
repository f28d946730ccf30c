// Calls that between them reach the addon's kernels, at widths that leave every kind of partial vector.
import * as core from '@normkit/core';
import * as distances from '@normkit/distances';

const { CorrectlyRounded, distance, Euclidean, norm, normalized, PNorm, tensor, Weighted } = core;
const { cdist, dot, nearest, prepare } = distances;

/** What one call gave, and how far another backend may be from it, relative to 1 or the value if that is larger. */
export interface Result {
  readonly title: string;
  readonly values: Float64Array;
  readonly tolerance: number;
}

type Numbers = Float64Array | Float32Array | Int8Array | Uint8Array;
type Maker = { from(values: ArrayLike<number>): Numbers; readonly name: string };
type Keep = (title: string, values: number | ArrayLike<number>) => void;

const LENGTHS = [97, 102, 111, 128, 255, 1031, 9001];
const WIDTHS = [3, 37, 130];
const POWERS = [1, 2, 3, 2.5, Infinity];
const BASIC = [Euclidean, distances.Manhattan, distances.Cosine, distances.NegativeDot];

let state = 1;

/** Repeatable numbers from `low` to `high`, a tenth of them zero. */
function draw(Type: Maker, length: number, low = 0, high = 1): Numbers {
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    state = (state * 48271) % 2147483647;
    values[i] = state % 10 === 0 && i % 3 > 0 ? 0 : low + ((high - low) * state) / 2147483647;
  }
  return Type.from(values);
}

const drawRows = (Type: Maker, count: number, width: number, low = 0, high = 1) =>
  tensor(draw(Type, count * width, low, high), [count, width]);

/** Every metric that takes any vectors of numbers from 0 up. */
function metricsFor(width: number): core.Distance[] {
  const { BitHamming, KullbackLeibler } = distances;
  const weights = draw(Float64Array, width).map((weight) => weight + 0.5);
  const plain = Object.values(distances).filter((value) => typeof value === 'object') as core.Distance[];
  return [
    ...plain.filter((metric) => metric !== BitHamming && metric !== KullbackLeibler),
    ...POWERS.map((p) => PNorm(p)),
    ...[1, 2, 3].map((p) => Weighted(PNorm(p), weights)),
    distances.PeriodicEuclidean(weights),
    Weighted(distances.Cosine, weights),
  ];
}

function vectors(Type: Maker, keep: Keep): void {
  for (const length of LENGTHS) {
    const [x, y, signed] = [draw(Type, length), draw(Type, length), draw(Type, length, -1)];
    const weighted = [1, 2, 2.5].map((p) => Weighted(PNorm(p), draw(Float64Array, length)));
    for (const each of [...POWERS.map((p) => PNorm(p)), ...weighted, CorrectlyRounded(Euclidean)]) {
      keep(`${each.name} of ${length}`, [norm(signed, each), distance(signed, y, each)]);
    }
    for (const metric of metricsFor(length)) keep(`${metric.name} of two of ${length}`, distance(x, y, metric));
    keep(`dot of ${length}`, dot(x, y));
    keep(`normalized of ${length}`, normalized(signed) as Numbers);
    for (const odd of [NaN, -Infinity]) {
      const spoilt = signed.slice().fill(odd, -2, -1);
      keep(
        `norms of ${length} with ${odd}`,
        POWERS.map((p) => norm(spoilt, PNorm(p))),
      );
    }
  }
}

function axes(Type: Maker, keep: Keep): void {
  for (const width of WIDTHS) {
    const [a, b] = [drawRows(Type, 203, width, -1), drawRows(Type, 203, width, -1)];
    for (const axis of [0, 1]) {
      const where = `along axis ${axis} of width ${width}`;
      for (const p of POWERS)
        keep(`PNorm(${p}) ${where}`, (norm(a, PNorm(p), { axis }) as core.Tensor).data as Numbers);
      for (const metric of BASIC)
        keep(`${metric.name} ${where}`, (distance(a, b, metric, { axis }) as core.Tensor).data as Numbers);
      keep(`normalized ${where}`, (normalized(a, Euclidean, { axis }) as core.Tensor).data as Numbers);
    }
  }
}

function batches(Type: Maker, keep: Keep): void {
  for (const width of WIDTHS) {
    const [one, few, many] = [1, 13, 83].map((count) => drawRows(Type, count, width));
    for (const metric of metricsFor(width)) {
      const where = `${metric.name} at width ${width}`;
      keep(`cdist of one, ${where}`, cdist(one, many, metric).data);
      keep(`cdist, ${where}`, cdist(few, many, metric).data);
      keep(`nearest, ${where}`, nearest(few, many, { k: 3, metric }).distances.data);
    }
  }
}

/** Enough rows, and enough searches of them, for the screen of 8-bit codes. */
function searches(Type: Maker, keep: Keep, low: number, high: number): void {
  const rows = drawRows(Type, 4099, 77, low, high);
  for (const metric of BASIC) {
    const prepared = prepare(rows, metric);
    for (const count of [9, 1, 2, 1, 9]) {
      const found = nearest(drawRows(Type, count, 77, low, high), prepared, { k: 5 });
      keep(`${count} nearest of prepared rows by ${metric.name}`, found.distances.data);
    }
  }
}

function bytes(Type: Maker, keep: Keep, low: number): void {
  for (const length of LENGTHS) {
    const [x, y] = [draw(Type, length, low, low + 256), draw(Type, length, low, low + 256)];
    for (const metric of BASIC) keep(`${metric.name} of two of ${length}`, distance(x, y, metric));
    if (low === 0) keep(`BitHamming of two of ${length}`, distance(x, y, distances.BitHamming));
  }
  for (const width of low === 0 ? WIDTHS : []) {
    const [few, many] = [13, 83].map((count) => drawRows(Type, count, width, 0, 256));
    keep(`cdist of bits at width ${width}`, cdist(few, many, distances.BitHamming).data);
  }
  searches(Type, keep, low, low + 256);
}

function matrices(keep: Keep): void {
  for (const each of [core.Spectral, core.Nuclear]) keep(each.name, norm(drawRows(Float64Array, 211, 131, -1), each));
  const [order, perRow] = [1500, 11];
  const indptr = Int32Array.from({ length: order + 1 }, (_, row) => row * perRow);
  const indices = Int32Array.from({ length: order * perRow }, (_, at) => (at * 131) % order);
  const data = draw(Float64Array, order * perRow);
  keep(
    'Spectral of a sparse matrix',
    norm(core.sparse([order, order], { format: 'csr', indptr, indices, data }), core.Spectral),
  );
}

/** Makes every call on the backend in use. */
export function work(): Result[] {
  const results: Result[] = [];
  function keeper(Type: Maker): Keep {
    const tolerance = Type === Float32Array ? 2e-6 : 2e-13;
    return (title, values) => {
      const list = typeof values === 'number' ? [values] : values;
      results.push({ title: `${Type.name}: ${title}`, values: Float64Array.from(list), tolerance });
    };
  }
  state = 1;
  for (const Type of [Float64Array, Float32Array]) {
    for (const part of [vectors, axes, batches]) part(Type, keeper(Type));
    searches(Type, keeper(Type), -1, 1);
  }
  bytes(Int8Array, keeper(Int8Array), -128);
  bytes(Uint8Array, keeper(Uint8Array), 0);
  matrices(keeper(Float64Array));
  return results;
}
