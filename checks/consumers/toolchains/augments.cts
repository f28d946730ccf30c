// The CommonJS half of augments.mts.
import { type ErrorCode, Euclidean, norm } from '@normkit/core';
import { Cosine, prepare } from '@normkit/distances';
import { Matrix } from 'ml-matrix';

declare module '@normkit/core' {
  interface Containers {
    required: { value: { required: true }; result: { required: true } };
  }
  interface ErrorCodes {
    REQUIRED: true;
  }
}

export const index = prepare([[1, 2]], Cosine);
export const codes: ErrorCode[] = ['IMPORTED', 'REQUIRED', 'DISPOSED', 'BAD_AXIS'];
export const rows: Matrix = norm(new Matrix([[3, 4]]), Euclidean, { axis: 1, keepDims: true });
norm({ imported: true });
norm({ required: true });
// @ts-expect-error Nothing has added this.
norm({ unknown: true });
