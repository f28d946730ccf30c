import { type Bytes, type CodeKernels, FACTS, HIT, WEIGHTS } from '@normkit/kernels/internal';

/** Gives the number of hits. */
type Scan = (codes: Bytes, facts: Float32Array, queries: Int16Array, tests: Float32Array, hits: Int32Array) => number;

/** The addon's scans of codes. Each checks its arguments, and throws before it reads. */
export interface CodesAddon {
  readonly scanSigned: Scan;
  readonly scanUnsigned: Scan;
}

/** The code kernels, with the scan on the addon. */
export function nativeCodes(addon: CodesAddon, portable: CodeKernels): CodeKernels {
  let hits = new Int32Array(0);
  return {
    encode: portable.encode,
    describe: portable.describe,
    scan({ codes, facts }, queries, tests) {
      const needed = HIT * (facts.length / FACTS) * (tests.length / WEIGHTS);
      if (hits.length < needed) hits = new Int32Array(2 ** Math.ceil(Math.log2(needed)));
      const scan = codes instanceof Int8Array ? addon.scanSigned : addon.scanUnsigned;
      return hits.subarray(0, HIT * scan(codes, facts, queries, tests, hits));
    },
  };
}
