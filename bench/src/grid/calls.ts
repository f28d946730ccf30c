// Each call beside the loop that does the same.
import { type Distance, distance, type Norm, norm, normalize, normalized } from '@normkit/core';
import { cdist } from '@normkit/distances';
import { allPairs, alongAxis, dividing, type Operands, overWhole, type Parts } from './loops.js';

/** The rows and columns of a small and of a large input. */
export type Shapes = Record<'small' | 'large', readonly [number, number]>;

/** One way to call normkit. */
export interface Call {
  readonly name: string;
  readonly operands: Operands;
  readonly shapes: Shapes;
  /** Whether it is given vectors. Otherwise they are matrices. */
  readonly vectors?: boolean;
  readonly inPlace?: boolean;
  /** Whether the descriptor and the container make sense for it. */
  takes(parts: Parts): boolean;
  ours(a: never, b: never, descriptor: never): unknown;
  loop(parts: Parts): string;
}

const VECTORS: Shapes = { small: [1, 8], large: [1, 50_000] };
const MATRICES: Shapes = { small: [4, 4], large: [160, 320] };
const POINTS: Shapes = { small: [4, 3], large: [10_000, 3] };
const BATCHES: Shapes = { small: [4, 4], large: [32, 96] };

const measuresVectors = ({ formula }: Parts): boolean => formula.largestAlong === undefined;
const measuresMatrices = ({ formula }: Parts): boolean => !formula.vectors;
const holdsVectors = (parts: Parts): boolean => measuresVectors(parts) && parts.container.vector !== undefined;

function measuring(name: string, operands: Operands, shapes: Shapes, axis?: number): Call {
  const options = axis === undefined ? undefined : { axis };
  const vectors = shapes === VECTORS;
  return {
    name,
    operands,
    shapes,
    vectors,
    takes: vectors ? holdsVectors : options ? measuresVectors : measuresMatrices,
    ours:
      operands === 'one'
        ? (a, _b, descriptor: Norm) => norm(a, descriptor, options)
        : (a, b, descriptor: Distance) => distance(a, b, descriptor, options),
    loop: (parts) => (axis === undefined ? overWhole(parts) : alongAxis(parts, axis)),
  };
}

function normalizing(name: string, inPlace: boolean, shapes: Shapes, axis?: number): Call {
  const measure = measuring(name, 'one', shapes, axis);
  const options = axis === undefined ? undefined : { axis };
  return {
    ...measure,
    inPlace,
    takes(parts) {
      const { readOnly, elements, blank } = parts.container;
      return measure.takes(parts) && (inPlace ? !readOnly && elements !== 'integers' : blank !== undefined);
    },
    ours: inPlace
      ? (a, _b, descriptor: Norm) => normalize(a, descriptor, options)
      : (a, _b, descriptor: Norm) => normalized(a, descriptor, options),
    loop: (parts) => measure.loop(parts) + dividing(parts, axis, inPlace),
  };
}

/** The calls of the grid. */
export const CALLS: readonly Call[] = [
  measuring('norm of a vector', 'one', VECTORS),
  measuring('norm of a matrix', 'one', MATRICES),
  measuring('norms of rows', 'one', MATRICES, 1),
  measuring('norms of points', 'one', POINTS, 1),
  measuring('norms of columns', 'one', MATRICES, 0),
  measuring('distance of vectors', 'paired', VECTORS),
  measuring('distance of matrices', 'paired', MATRICES),
  measuring('distances of rows', 'paired', MATRICES, 1),
  measuring('distances to one', 'vector', MATRICES, 1),
  normalizing('normalized vector', false, VECTORS),
  normalizing('normalized rows', false, MATRICES, 1),
  normalizing('normalize columns', true, MATRICES, 0),
  {
    name: 'cdist',
    operands: 'paired',
    shapes: BATCHES,
    takes: (parts) => measuresVectors(parts) && !parts.container.columnMajor && parts.container.elements !== 'complex',
    ours: (a, b, descriptor: Distance<'vector'>) => cdist(a, b, descriptor),
    loop: allPairs,
  },
];
