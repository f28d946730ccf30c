// Each container beside the statements with which a user would walk it.
import '@normkit/adapter-mathjs';
import '@normkit/adapter-ml-matrix';
import '@normkit/adapter-stdlib';
import '@normkit/adapter-tfjs';
import { tensor } from '@normkit/core';
import stdlib from '@stdlib/ndarray';
import '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';
import * as math from 'mathjs';
import { Matrix } from 'ml-matrix';

/** What the statements may use. */
export const HOSTS = { math, Matrix, stdlib, tensor, tf };

/**
 * A way to hold a matrix. Its storage is a number of lines, each of `L` elements. In the statements, `@` stands for
 * the value, and `@data` and `@line` are its own variables.
 */
export interface Container {
  readonly name: string;
  /** Holds the rows, whose entries are whole where `elements` is 'integers' and mostly zero where it is 'sparse'. */
  make(rows: number[][]): unknown;
  readonly elements?: 'integers' | 'complex' | 'sparse';
  /** Whether its lines are columns. */
  readonly columnMajor?: boolean;
  /** Whether it also holds a vector. If so, `make` is given one row, and `vector` takes that out of the result. */
  vector?(matrix: never): unknown;
  /** Finds `@data`, and for line `i` of it `@line`. */
  readonly data: string;
  readonly line: string;
  /** Element `j` of that line. */
  readonly at: string;
  /** A new container with room for `H` rows of `W` fractions; absent where there is no obvious way to fill one. */
  readonly blank?: string;
  readonly readOnly?: boolean;
}

const shapeOf = (rows: number[][]): [number, number] => [rows.length, rows[0].length];
const columnsOf = (rows: number[][]): number[][] => rows[0].map((_, j) => rows.map((row) => row[j]));

const FLAT = { data: '@.data', line: 'i * L', at: '@data[@line + j]' };
const NESTED = { data: '@', line: '@data[i]', at: '@line[j]' };
const PLAIN_ROWS = 'Array.from({ length: H }, () => new Array(W))';

function typed(type: { name: string; from(values: number[]): ArrayLike<number> }): Container {
  const isFloat = type.name.startsWith('Float');
  return {
    ...FLAT,
    name: type.name,
    make: (rows) => tensor(type.from(rows.flat()), shapeOf(rows)),
    elements: isFloat ? undefined : 'integers',
    vector: ({ data }) => data,
    data: '@.data ?? @',
    blank: `tensor(new ${isFloat ? type.name : 'Float64Array'}(H * W), [H, W])`,
  };
}

/** Rows of doubles that V8 stores unboxed, whatever the rows they are copied from. */
const unboxed = (rows: number[][]): number[][] => JSON.parse(JSON.stringify(rows));

/** The containers of the grid. */
export const CONTAINERS: readonly Container[] = [
  {
    ...NESTED,
    name: 'plain',
    make: unboxed,
    vector: ([row]: number[][]) => row,
    data: 'H === 1 && @.length > 1 ? [@] : @',
    blank: PLAIN_ROWS,
  },
  ...[Float64Array, Float32Array, Int32Array, Int16Array, Int8Array, Uint8Array].map(typed),
  {
    ...NESTED,
    name: 'typed rows',
    make: (rows) => rows.map((row) => Float32Array.from(row)),
    blank: 'Array.from({ length: H }, () => new Float32Array(W))',
  },
  {
    ...FLAT,
    name: 'strided',
    make(rows) {
      const data = Float64Array.from(rows.flat().flatMap((value) => [value, 0]));
      return tensor(data, shapeOf(rows), { strides: [2 * rows[0].length, 2] });
    },
    at: '@data[2 * (@line + j)]',
  },
  {
    ...FLAT,
    name: 'column-major',
    make: (rows) => tensor(Float64Array.from(columnsOf(rows).flat()), shapeOf(rows), { strides: [1, rows.length] }),
    columnMajor: true,
    blank: 'tensor(new Float64Array(H * W), [H, W], { strides: [1, H] })',
  },
  {
    ...NESTED,
    name: 'mathjs',
    make: (rows) => math.matrix(unboxed(rows)),
    data: '@.valueOf()',
    blank: `math.matrix(${PLAIN_ROWS})`,
  },
  { ...NESTED, name: 'ml-matrix', make: (rows) => new Matrix(rows), data: '@.data', blank: 'new Matrix(H, W)' },
  {
    ...FLAT,
    name: 'stdlib',
    make: (rows) => stdlib.array(Float64Array.from(rows.flat()), { shape: shapeOf(rows) }),
    blank: "stdlib.ndarray('float64', new Float64Array(H * W), [H, W], [W, 1], 0, 'row-major')",
  },
  { ...FLAT, name: 'tfjs', make: (rows) => tf.keep(tf.tensor2d(rows)), data: '@.dataSync()', readOnly: true },
  {
    ...FLAT,
    name: 'complex',
    make(rows) {
      const parts = rows.flat().flatMap((value) => [value, 1 - value]);
      return tensor(Float64Array.from(parts), shapeOf(rows), { complex: true });
    },
    elements: 'complex',
    at: '@data[2 * (@line + j)]',
    blank: 'tensor(new Float64Array(2 * H * W), [H, W], { complex: true })',
  },
  {
    name: 'sparse',
    make: (rows) => math.sparse(rows),
    elements: 'sparse',
    columnMajor: true,
    data: '@._values, @rows = @._index, @starts = @._ptr',
    line: '@starts[i], @end = @starts[i + 1]',
    at: '@data[k]',
    blank: 'a.clone()',
  },
];
