import '@normkit/adapter-mathjs';
import { apply, convertLike, distance, norm, normalize, normalized, Sum, tensor, toNested } from '@normkit/core';
import { add, bignumber, complex, fraction, matrix, typeOf, unit } from 'mathjs';
import { expect, it } from 'vitest';
import { expectClose, expectCode } from '../../../tests/support/expect.js';
import { hasLongFractions } from './host.js';

const mixed = () => [complex(3, -4), bignumber(-2), fraction(-1, 2), -7n, true, 0.5];

it('measures every element type, alone and mixed', () => {
  expect(mixed().map((element) => norm(element))).toEqual([5, 2, 0.5, 7, 1, 0.5]);
  expect(norm(mixed(), Sum)).toBe(16);
  expect(norm(matrix(mixed()), Sum)).toBe(16);
  expect(norm(matrix([[complex(1, 2), complex(2, -4)]]))).toBe(5);
});

it('subtracts exactly before rounding', () => {
  const big = 10n ** 30n;
  const forms = [(n) => n, (n) => bignumber(String(n)), ...(hasLongFractions ? [(n) => fraction(n, 1n)] : [])];
  for (const a of forms) for (const b of forms) expect(distance(matrix([a(big + 3n)]), [b(big)])).toBe(3);
  expect(distance(bignumber('1.00000000000000000000001'), 1)).toBe(1e-23);
  if (hasLongFractions) expect(distance(fraction(1n, 3n), fraction(big + 1n, 3n * big))).toBe(3.3333333333333333e-31);
  expect(distance(bignumber('1e400'), bignumber('1e400'))).toBe(0);
  expect(distance(bignumber('1e9000000'), bignumber('1e9000000'))).toBe(0);
  expect(distance(complex(4, 4), fraction(1))).toBe(5);
});

it('rounds values at and beyond the range of a double', () => {
  if (hasLongFractions) expect(norm(fraction(3n * 10n ** 400n + 1n, 2n * 10n ** 400n))).toBe(1.5);
  expect(['1e400', '1e-400', '-Infinity', 'NaN'].map((text) => norm([bignumber(text)]))).toEqual([
    Infinity,
    0,
    Infinity,
    NaN,
  ]);
});

it('keeps each element type through normalizing', () => {
  const elements = () => matrix([complex(0, 2), bignumber(1), fraction(-1)]);
  const expected = [complex(0, 0.5), bignumber(0.25), fraction(-1, 4)];
  expect(normalized(elements(), Sum).toArray()).toStrictEqual(expected);
  expect(normalize(elements(), Sum).toArray()).toStrictEqual(expected);
  expect(normalized(matrix([3n, 4n])).toArray()).toEqual([0.6, 0.8]);
  expectCode(() => normalize(matrix([3n, 4n])), 'NOT_WRITABLE');
});

it('divides a Fraction by the norm itself, not by a simple fraction near it', () => {
  const [first] = normalized([fraction(1), fraction(1)]);
  expectClose(first.valueOf(), Math.SQRT1_2);
});

it.each([
  ['BigNumber', (digits, exponent) => bignumber(`${digits}e${exponent}`)],
  ...(hasLongFractions ? [['Fraction', (digits, exponent) => fraction(digits).mul(fraction(10).pow(exponent))]] : []),
])('refuses to normalize %s elements that no double can hold', (_, make) => {
  expectCode(() => normalized([make(3, 400), make(4, 400)]), 'BAD_ELEMENT', 'exactNorm');
  expectCode(() => normalized([make(3, -400), make(4, -400)]), 'BAD_ELEMENT', '[0]');
});

it('keeps element types through copies', () => {
  expect(toNested(matrix(mixed()))).toStrictEqual(mixed());
  expect(convertLike(matrix([0]), mixed()).toArray()).toStrictEqual(mixed());
  expect(apply(matrix([bignumber(1)]), (x) => x.div(4)).toArray()).toStrictEqual([bignumber(0.25)]);
});

it('gives complex results that mathjs can compute with', () => {
  const interleaved = tensor(Float64Array.of(1, 2), [1], { complex: true });
  expect(convertLike(matrix([complex(0, 1)]), interleaved).toArray()).toStrictEqual([complex(1, 2)]);
});

it('sends units to exactNorm, but copies and maps them', () => {
  const lengths = matrix([unit(3, 'cm'), unit(4, 'cm')]);
  for (const call of [() => norm(lengths), () => norm(unit('cm')), () => normalized(lengths)]) {
    expectCode(call, 'BAD_ELEMENT', 'exactNorm');
  }
  expectCode(() => distance([3, 4], lengths), 'BAD_ELEMENT', '3 cm', 'exactDistance');
  expect(norm(apply(lengths, (length) => length.toNumber('mm')))).toBe(50);
  expect(toNested(lengths)).toEqual(lengths.toArray());
});

it('leaves only Fractions in a matrix whose datatype is Fraction', () => {
  for (const storage of ['dense', 'sparse']) {
    const x = normalize(matrix([[fraction(1, 3), fraction(-2, 7), fraction(5, 11)]], storage, 'Fraction'));
    const length = Math.hypot(1 / 3, 2 / 7, 5 / 11);
    expect(x.toArray()[0].map((element) => typeOf(element))).toEqual(['Fraction', 'Fraction', 'Fraction']);
    expectClose(add(x, x).toArray()[0].map(Number), [2 / 3 / length, -4 / 7 / length, 10 / 11 / length], 1e-15);
  }
});
