import assert from 'node:assert/strict';
import { tensor } from '@normkit/core';
import { expectClose } from '../../../tests/support/expect.js';
import entries from './fixtures/numpy.json' with { type: 'json' };

const STORAGE = {
  float64: Float64Array,
  float32: Float32Array,
  complex128: Float64Array,
  complex64: Float32Array,
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  int64: BigInt64Array,
  uint8: Uint8Array,
  uint16: Uint16Array,
  uint32: Uint32Array,
  uint64: BigUint64Array,
  bool: Array,
};

/** NumPy's inputs as tensors, each with one case per call and order. `expected` is null where NumPy refuses. */
export const REFERENCE = entries.map(({ dtype, shape, data, calls }) => ({
  title: `${dtype} [${shape}] ${data.slice(0, 3)}`,
  x: tensor(STORAGE[dtype].from(data), shape, { complex: dtype.startsWith('complex') }),
  cases: calls.flatMap(({ results, ...call }) =>
    results.map(([ord, expected]) => ({
      ...call,
      ord: /Infinity/.test(ord) ? Number(ord) : ord,
      expected: expected?.map(Number) ?? null,
    })),
  ),
}));

function outcomeOf(call) {
  try {
    const result = call();
    return typeof result === 'number' ? { shape: [], data: [result] } : result;
  } catch (error) {
    if (error.name !== 'NormkitError') throw error;
    return null;
  }
}

/** Expects `measure` to do as NumPy did: as called there, and with keepdims and the axes counted from the end. */
export function expectAsNumPy(measure, x, { ord, axis, shapes, expected }) {
  const single = x.data instanceof Float32Array;
  const fromEnd = (each) => each - x.shape.length;
  const variants = axis === undefined ? [{}, {}] : [{ axis }, { axis: axis.map?.(fromEnd) ?? fromEnd(axis) }];
  for (const [i, given] of variants.entries()) {
    const where = `ord ${ord}, axis ${given.axis}`;
    const result = outcomeOf(() => measure(x, { ord, keepdims: i === 1, ...given }));
    assert.deepEqual(result?.shape ?? 'refused', expected ? shapes[i] : 'refused', where);
    if (!result) continue;
    // The error of the smallest singular value is relative to the largest, in NumPy too.
    expectClose(result.data, expected, single ? 1e-6 : ord === -2 ? 1e-12 : 2e-14, where);
    if (single)
      assert(
        shapes[i].length ? result.data instanceof Float32Array : Math.fround(result.data[0]) === result.data[0],
        where,
      );
  }
}
