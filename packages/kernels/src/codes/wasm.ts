import type { Floats } from '../floats.js';
import { wasmText } from '../generated/codes.js';
import { CEILING, FLOOR } from '../range.js';
import { machinesOf } from '../resident/memory.js';
import {
  type Bytes,
  type Coded,
  type CodeKernels,
  FACTS,
  type Frame,
  HIT,
  LARGEST_ELEMENT,
  LEAST_ERROR,
  MAX_CODED_BYTES,
  MAX_CODED_PAIRS,
  MAX_CODED_QUERIES,
  MAX_CODED_ROWS,
  MAX_CODED_WIDTH,
  MAX_QUERY_CODES,
  queryStride,
  WEIGHTS,
} from './contract.js';
import { writeExactFacts, writeFacts } from './facts.js';

interface Exports {
  setFrame(
    unit: number,
    origin: number,
    gain: number,
    least: number,
    most: number,
    floor: number,
    ceiling: number,
  ): void;
  encode(wide: number, rows: number, count: number, width: number, scratch: number, codes: number, sums: number): void;
  sumSquares(signed: number, codes: number, count: number, width: number, sums: number): void;
  setQueries(codes: number, tests: number, count: number, stride: number): void;
  scan(
    signed: number,
    codes: number,
    facts: number,
    count: number,
    width: number,
    scratch: number,
    hits: number,
  ): number;
}

// The module has no data of its own. The kernels may touch a little past each of these parts.
const GAP = 256;
const ROWS = 65536;
const CODES = ROWS + MAX_CODED_BYTES + GAP;
const QUERIES = CODES + MAX_CODED_BYTES + GAP;
const ROW_FACTS = QUERIES + 2 * MAX_QUERY_CODES + GAP;
const SUMS = ROW_FACTS + 4 * FACTS * MAX_CODED_ROWS + GAP;
const TESTS = SUMS + 8 * FACTS * MAX_CODED_ROWS + GAP;
const ORIGIN = TESTS + 4 * WEIGHTS * MAX_CODED_QUERIES + GAP;
const SCRATCH = ORIGIN + 8 * MAX_CODED_WIDTH + GAP;
const HITS = SCRATCH + 4 * MAX_CODED_ROWS + 8 * MAX_CODED_WIDTH + GAP;

const isSigned = (codes: Bytes): number => +(codes instanceof Int8Array);

/** The module on one memory. */
class Machine implements CodeKernels {
  private readonly bytes: Uint8Array;
  private readonly sums: Float64Array;
  private readonly origin: Float64Array;
  private readonly hits: Int32Array;

  constructor(
    private readonly wasm: Exports,
    private readonly buffer: ArrayBuffer,
  ) {
    this.bytes = new Uint8Array(buffer, 0, HITS);
    this.sums = new Float64Array(buffer, SUMS, FACTS * MAX_CODED_ROWS);
    this.origin = new Float64Array(buffer, ORIGIN, MAX_CODED_WIDTH);
    this.hits = new Int32Array(buffer, HITS, HIT * MAX_CODED_PAIRS);
  }

  /** The address of data, which is copied to `spare` unless it lives here. */
  private place({ buffer, byteOffset, byteLength }: ArrayBufferView, spare: number): number {
    if (buffer === this.buffer) return byteOffset;
    this.bytes.set(new Uint8Array(buffer, byteOffset, byteLength), spare);
    return spare;
  }

  encode(rows: Floats, { unit, origin, gain }: Frame, { codes, facts }: Coded): void {
    const width = origin.length;
    this.origin.fill(0, width, queryStride(width)).set(origin);
    this.wasm.setFrame(+unit, ORIGIN, gain, LEAST_ERROR, LARGEST_ELEMENT, FLOOR, CEILING);
    const wide = +(rows.BYTES_PER_ELEMENT === 8);
    this.wasm.encode(wide, this.place(rows, ROWS), rows.length / width, width, SCRATCH, CODES, SUMS);
    codes.set(new Int8Array(this.buffer, CODES, codes.length));
    writeFacts(this.sums, facts);
  }

  describe({ codes, facts }: Coded, unit: boolean): void {
    const count = facts.length / FACTS;
    this.wasm.sumSquares(isSigned(codes), this.place(codes, CODES), count, codes.length / count, SUMS);
    writeExactFacts(this.sums, unit, facts);
  }

  scan({ codes, facts }: Coded, queries: Int16Array, tests: Float32Array): Int32Array {
    const count = facts.length / FACTS;
    const width = codes.length / count;
    const { wasm } = this;
    wasm.setQueries(this.place(queries, QUERIES), this.place(tests, TESTS), tests.length / WEIGHTS, queryStride(width));
    const [rows, known] = [this.place(codes, CODES), this.place(facts, ROW_FACTS)];
    return this.hits.subarray(0, HIT * wasm.scan(isSigned(codes), rows, known, count, width, SCRATCH, HITS));
  }
}

/** Compiles the code kernels; undefined where the host refuses. */
export function compileCodes(): CodeKernels | undefined {
  const machineFor = machinesOf(wasmText, (wasm: Exports, buffer) => new Machine(wasm, buffer));
  return (
    machineFor && {
      encode: (rows, frame, out) => machineFor(rows.buffer).encode(rows, frame, out),
      describe: (rows, unit) => machineFor(rows.codes.buffer).describe(rows, unit),
      scan: (rows, queries, tests) => machineFor(rows.codes.buffer).scan(rows, queries, tests),
    }
  );
}
