// A run as users read it: for each kind of work, our speed over that of the fastest peer.
import type { ContestResult, Run } from '../harness/results.js';
import { byWork, table } from './tables.js';

/** A row of the manual, which sums up the contests of one suite whose titles match. */
type Kind = readonly [title: string, suite: string, works: RegExp, isHeadline?: true];

// biome-ignore format: a table
const KINDS: Readonly<Record<string, readonly Kind[]>> = {
  'Plain arrays and small matrices': [
    ['Distance of two `number[]`, 1,536 long', 'plain', /two number\[\], n = 1,536/, true],
    ['The same, 64 long', 'plain', /two number\[\], n = 64/],
    ['The same, 2 to 16 long', 'plain', /^(?!Haversine).*two number\[\], n = (2|16),/, true],
    ['A `Float32Array` against a `number[]`, 8 and 384 long', 'plain', /Float32Array against/],
    ['One `Haversine`; `normalize` of 3 elements', 'plain', /^(Haversine|normalize)/],
    ['One search of an unprepared `number[][]`', 'plain', /unprepared/],
    ['Norms and distances of 3×3 and 4×4 matrices', 'plain', /(3×3|4×4)$/],
    ['Frobenius norm of a 100×50 matrix', 'norms', /^Frobenius/],
  ],
  'Typed vectors': [
    ['Euclidean norm of 5,000 doubles', 'norms', /^Euclidean norm.*n = 5,000/],
    ['Euclidean norm of a million', 'norms', /^Euclidean norm.*n = 1,000,000/],
    ['Euclidean and Cosine, 128 floats', 'pairs', /float\d+, n = 128$/],
    ['Euclidean and Cosine, 768 to 1,536 floats', 'pairs', /float\d+, n = (768|1,536)$/, true],
    ['Euclidean and Cosine, a million floats', 'pairs', /n = 1,000,000$/],
    ['Euclidean and Cosine, 1,536 bytes', 'plain', /int8Array/i],
    ['Canberra, Bray-Curtis and metrics of distributions, 768 doubles', 'metrics', /^One pair/],
    ['`CorrectlyRounded(Euclidean)`, 5,000 doubles', 'rounding', /^Correctly/],
  ],
  'Matrices and axes': [
    ['Norms of rows and of columns, 10,000×768', 'axes', /norms/],
    ['Distances along an axis, 10,000×384', 'layouts', /along an axis, (paired|one)/],
    ['`normalize`, in place', 'layouts', /^normalize,/],
    ['`normalized`, into a new array', 'layouts', /^normalized,/],
    ['Narrow rows, mixed storage orders, weights, complex numbers', 'layouts', /^(Row norms|Distance across|Weighted|Sum)/],
    ['`Spectral`, 300×300 and 1000×1000', 'singular', /^Spectral, random (300|1000)×/],
    ['`Nuclear`, the same', 'singular', /^Nuclear, random (300|1000)×/],
    ['`Spectral`, sparse', 'singular', /^Spectral, sparse/],
  ],
  'All pairs': [
    ["`cdist` under SciPy's metrics, 300×300×128", 'metrics', /float64, 300×300×128$/, true],
    ['The same with weights, through `compat/scipy`', 'scipy', /300×300×128$/],
    ['Metrics of sets, on bytes', 'metrics', /, bytes,/],
    ['Metrics that SciPy lacks', 'more-metrics', /^cdist/],
    ['A custom reduction with no form', 'metrics', /custom reduction/],
    ['Euclidean, 1000×1000×128', 'batch', /^cdist Euclidean.*×128$/],
    ['Euclidean, 3 wide', 'metrics', /×3$/],
    ['`Haversine`', 'metrics', /^cdist Haversine/],
    ['`hausdorff`, 3 and 128 wide', 'more-metrics', /^hausdorff/],
  ],
  Search: [
    ['One query in 100,000×384 prepared floats', 'search', /float32, 100,000×384 prepared, 1 query/, true],
    ['100 queries in the same', 'search', /float32, 100,000×384 prepared, 100 queries/, true],
    ['One query in MNIST, 9,900×784', 'search', /MNIST.*1 query/],
    ['100 queries in MNIST', 'search', /MNIST.*100 queries/],
    ['One query in 100,000×384 prepared bytes', 'search', /int8/],
    ["Every point's neighbours in 3 dimensions", 'trees', /×3$/, true],
    ['Nearest places on Earth', 'trees', /^Haversine/],
    ['500 sparse queries in 5,000×20,000', 'metrics', /sparse queries/],
  ],
};

/** A kind of work as it was measured. */
export interface Summary {
  readonly group: string;
  readonly title: string;
  readonly isHeadline: boolean;
  /** Those that were the fastest in some contest. */
  readonly peers: readonly string[];
  /** The lowest and the highest ratio on each backend; undefined where it was not run. */
  readonly ranges: readonly (readonly [number, number] | undefined)[];
}

function summaryOf(run: Run, group: string, [title, suite, works, isHeadline]: Kind): Summary {
  const fastest = byWork<ContestResult>(run.suites[suite] ?? [], 'contest')
    .filter(([work]) => works.test(work))
    .map(([, runs]) =>
      runs.map((contest) => contest?.peers.filter(({ yardstick }) => !yardstick).sort((a, b) => a.ratio - b.ratio)[0]),
    );
  const peers = [...new Set(fastest.flat().flatMap((peer) => peer?.name ?? []))];
  if (peers.length === 0) throw new Error(`The last run of the suite '${suite}' has no peer for: ${title}`);
  const ranges = fastest[0].map((_, backend) => {
    const ratios = fastest.flatMap((each) => each[backend]?.ratio ?? []);
    return ratios.length > 0 ? ([Math.min(...ratios), Math.max(...ratios)] as const) : undefined;
  });
  return { group, title, isHeadline: isHeadline ?? false, peers, ranges };
}

/** Every kind of work, in the manual's order. */
export function summariesOf(run: Run): Summary[] {
  return Object.entries(KINDS).flatMap(([group, kinds]) => kinds.map((kind) => summaryOf(run, group, kind)));
}

/** A range of ratios, to two digits. */
export function showRange(range: readonly [number, number]): string {
  return `${[...new Set(range.map((ratio) => (ratio < 10 ? ratio.toPrecision(2) : ratio.toFixed(0))))].join('–')}×`;
}

/** The summaries as one Markdown table. Work that reaches no kernel is run on one backend only. */
export function summaryTable(summaries: readonly Summary[]): string {
  const rows = summaries.map(({ title, peers, ranges }) => [
    title,
    peers.join(', '),
    ...ranges.map((range) => (range ? showRange(range) : 'the same')),
  ]);
  return table(['Work', 'Fastest peer', 'WebAssembly', 'Native'], rows, 2).join('');
}
