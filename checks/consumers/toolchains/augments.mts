// An ES module and a CommonJS one each add a container. Both must see both, and those of normkit's own packages.
import { type Distance, type ErrorCode, Euclidean, NormkitError, norm } from '@normkit/core';
import '@normkit/adapter-ml-matrix';
import { nearest, type Prepared } from '@normkit/distances';
import { Matrix } from 'ml-matrix';

declare module '@normkit/core' {
  interface Containers {
    imported: { value: { imported: true }; result: { imported: true } };
  }
  interface ErrorCodes {
    IMPORTED: true;
  }
}

declare const theirs: typeof import('./augments.cjs');
const index: Prepared = theirs.index;
const metric: Distance = theirs.index.metric;
nearest([1, 2], index, { k: 1, metric });

export const codes: ErrorCode[] = ['IMPORTED', 'REQUIRED', 'DISPOSED', 'BAD_AXIS'];
export const error = new NormkitError('REQUIRED', 'It failed.', { cause: 1 });
export const rows: Matrix = norm(new Matrix([[3, 4]]), Euclidean, { axis: 1, keepDims: true });
norm({ imported: true });
norm({ required: true });
// @ts-expect-error Nothing has added this.
norm({ unknown: true });
