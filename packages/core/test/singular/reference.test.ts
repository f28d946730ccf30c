import { KyFan, Nuclear, norm, Schatten, Spectral, tensor } from '@normkit/core';
import { operandOf, singularValues } from '@normkit/core/toolkit';
import { expect, test } from 'vitest';
import { onEachBackend } from '../../../../tests/support/backends.js';
import { expectNorm, fixture, randomNumbers, range, Sparse } from './support.js';

const numpy = fixture('numpy');

function expectNorms(x, { spectral, nuclear, kyFan5, schatten3 }) {
  const norms = [Spectral, Nuclear, KyFan(5), Schatten(3)].map((descriptor) => norm(x, descriptor));
  expectNorm(norms, [spectral, nuclear, kyFan5, schatten3]);
}

onEachBackend(() => {
  test('worked examples: rank-deficient, not symmetric, orthogonal to all ones, not square', () => {
    const of = (descriptor, shape, ...data) => norm(tensor(data, shape), descriptor);
    expectNorm(of(Spectral, [2, 2], 2, -1, 6, -3), 7.0710678118654755);
    expectNorm(of(Spectral, [2, 2], 1, 6, 0, 1), 6.162277660168379);
    expectNorm(of(Spectral, [2, 2], 2, -1, -1, 2), 3);
    expectNorm(of(Spectral, [2, 3], 1, 2, 2, 0, 3, -4), 5.0245608018249035);
    expectNorm(of(Nuclear, [2, 3], 1, 2, 2, 0, 3, -4), 7.983241039492483);
  });

  test.each(fixture('mpmath'))('$name matches mpmath', ({ shape, complex, data, values, kyFan2, schatten }) => {
    const x = tensor(Float64Array.from(data), shape, { complex });
    for (const descriptor of [Spectral, KyFan(1), Schatten(Infinity)]) expectNorm(norm(x, descriptor), values[0]);
    for (const descriptor of [Nuclear, KyFan(99)]) expectNorm(norm(x, descriptor), new Map(schatten).get(1));
    expectNorm(norm(x, KyFan(2)), kyFan2);
    for (const [p, expected] of schatten) expectNorm(norm(x, Schatten(p)), expected, `p = ${p}`);
    const found = singularValues(operandOf(x));
    expect(found).toHaveLength(values.length);
    for (const i of found.keys()) expect(Math.abs(found[i] - values[i]) / values[0]).toBeLessThan(4e-15);
  });

  test.each(numpy.dense)('random $shape (complex: $complex) matches NumPy', ({ shape, complex, ...expected }) => {
    expectNorms(tensor(randomNumbers(shape[0] * shape[1] * (complex ? 2 : 1), 1), shape, { complex }), expected);
  });

  test.each(numpy.sparse)('sparse $shape (complex: $complex) matches NumPy', ({ shape, complex, ...expected }) => {
    const [rows, columns] = shape;
    const [data, mask] = [randomNumbers(2 * rows * columns, 1), randomNumbers(rows * columns, 2)];
    const entry = (at) => (complex ? { re: data[2 * at], im: data[2 * at + 1] } : data[at]);
    const stored = range(rows * columns).filter((at) => mask[at] > 0.95);
    const entries = stored.map((at) => [Math.floor(at / columns), at % columns, entry(at)]);
    expectNorms(new Sparse(shape, entries), expected);
    expectNorms(new Sparse(shape, entries.toReversed()), expected);
  });

  test('every pair of axes of a batch matches NumPy', () => {
    const batch = tensor(randomNumbers(120, 1), [2, 3, 4, 5]);
    for (const { axis, spectral, nuclear } of numpy.axes) {
      expectNorm(norm(batch, Spectral, { axis }).data, spectral, `Spectral over ${axis}`);
      expectNorm(norm(batch, Nuclear, { axis }).data, nuclear, `Nuclear over ${axis}`);
    }
  });
});
