import { exactDistance, exactNorm } from '@normkit/adapter-mathjs';
import {
  Abs,
  Euclidean,
  KNorm,
  MaxColumnSum,
  MaxRowSum,
  Mixed,
  norm,
  PNorm,
  Spectral,
  Sum,
  Sup,
  Weighted,
} from '@normkit/core';
import * as math from 'mathjs';
import { describe, expect, it } from 'vitest';
import { expectClose, expectCode } from '../../../tests/support/expect.js';
import reference from './fixtures/exact.json' with { type: 'json' };
import { hasLongFractions } from './host.js';

const { bignumber, complex, fraction, matrix, unit } = math;
const shown = (x) => `${math.typeOf(x)} ${math.isFraction(x) ? x.toFraction() : x}`;
const sixths = (rows) => matrix(rows).map((n) => fraction(n, 6));

describe('BigNumbers', () => {
  it.each(reference.norms)('gives every digit of the %d-norm', (p, digits) => {
    const fractions = reference.values.map((text) => fraction(text));
    const decimals = reference.values.map((text) => text.split('/')).map(([n, d = '1']) => bignumber(n).div(d));
    for (const x of hasLongFractions ? [fractions, decimals] : [decimals])
      expect(shown(exactNorm(x, PNorm(p)))).toBe(shown(bignumber(digits)));
  });

  it('keeps a range and a closeness that doubles lack', () => {
    expect(shown(exactNorm([bignumber('5e400'), bignumber('-12e400')]))).toBe('BigNumber 1.3e+401');
    expect(shown(exactDistance([bignumber(1)], [bignumber(1).plus('1e-60')]))).toBe('BigNumber 1e-60');
  });

  it("has the class and precision of the elements' instance, or of the one given", () => {
    const short = math.create(math.all, { precision: 5 });
    for (const result of [
      exactNorm([short.bignumber(1), 1]),
      exactNorm([fraction(1), 1], Euclidean, { math: short }),
    ]) {
      expect(result).toBeInstanceOf(short.BigNumber);
      expect(String(result)).toBe('1.4142');
    }
  });

  it('lets NaN win over Infinity, wherever it stands', () => {
    for (const descriptor of [Euclidean, Sum, Sup, KNorm(1), PNorm(3), MaxRowSum]) {
      for (const one of [bignumber(1), fraction(1)]) {
        expect(String(exactNorm([one, -Infinity], descriptor))).toBe('Infinity');
        for (const at of [0, 1, 2])
          expect(String(exactNorm([one, Infinity].toSpliced(at, 0, NaN), descriptor))).toBe('NaN');
      }
    }
  });

  it('mixes with every other element', () => {
    expect(shown(exactNorm([bignumber(1), complex(3, -4), 0.1, -2n, true, fraction(1, 4)], Sum))).toBe(
      'BigNumber 9.35',
    );
    expect(shown(exactDistance([bignumber(4)], [complex(1, 4)]))).toBe('BigNumber 5');
    expect(shown(exactNorm([10n ** 20n, 1n], Sum))).toBe('BigNumber 100000000000000000001');
    expect(shown(exactNorm([3, 4]))).toBe('number 5');
  });
});

describe('Fractions', () => {
  const x = sixths([
    [1, -2, 0],
    [4, 5, -7],
  ]);

  it.each([
    [Sum, '19/6'],
    [Sup, '7/6'],
    [KNorm(2), '2'],
    [KNorm(9), '19/6'],
    [MaxColumnSum, '7/6'],
    [MaxRowSum, '8/3'],
    [Mixed(Sup, Sum), '8/3'],
    [Mixed(Weighted(Sum, [2, 0]), Weighted(Sum, [1, 0.1, 1])), '2/5'],
    [Weighted(MaxRowSum, -0.5), '4/3'],
  ])('stay exact under %s', (descriptor, expected) => {
    expect(shown(exactNorm(x, descriptor))).toBe(`Fraction ${expected}`);
  });

  it('give a BigNumber under a root, which mathjs and norm accept', () => {
    const root = exactNorm([fraction(3, 10), fraction(2, 5)]);
    expect([shown(root), shown(exactNorm([fraction(0)]))]).toEqual(['BigNumber 0.5', 'BigNumber 0']);
    expect(shown(math.add(root, bignumber(1)))).toBe('BigNumber 1.5');
    expect(JSON.parse(JSON.stringify(root), math.reviver)).toStrictEqual(bignumber(0.5));
    expect(norm(root.plus(1))).toBe(1.5);
  });

  it('are not rounded where a sum outgrows the parts that a double holds', () => {
    const [p, q] = [2 ** 31 - 1, 2 ** 31 + 11];
    const sum = exactNorm([fraction(1, p), fraction(-1, q)], Sum);
    const wanted = bignumber(p + q).div(bignumber(p).times(q));
    expect(shown(sum)).toBe(hasLongFractions ? `Fraction ${p + q}/${BigInt(p) * BigInt(q)}` : shown(wanted));
  });

  it('are subtracted before any root', () => {
    const third = fraction(1, 3);
    if (hasLongFractions)
      expect(shown(exactDistance([third], [third.add(fraction(1n, 10n ** 200n))]))).toBe('BigNumber 1e-200');
    expect(shown(exactDistance(third, fraction(1, 2), Abs))).toBe('Fraction 1/6');
  });

  it('reduce along axes, into the container given', () => {
    expect(exactNorm(x, Sum, { axis: 1 })).toStrictEqual(sixths([3, 16]));
    expect(exactNorm(x.toArray(), Sup, { axis: 0, keepDims: true })).toStrictEqual(sixths([[4, 5, 7]]).toArray());
    expect(exactDistance(x, [0, 0, 1], Sum, { axis: -1 })).toStrictEqual(sixths([9, 22]));
    expect(shown(exactNorm(x, MaxColumnSum, { axis: [1, 0] }))).toBe('Fraction 8/3');
  });

  it('are read once from an iterator, and only where stored from a sparse matrix', () => {
    expect(shown(exactNorm([fraction(1, 2), fraction(1, 3)].values(), Sum))).toBe('Fraction 5/6');
    const huge = (row, value) => new math.SparseMatrix({ values: [value], index: [row], ptr: [0, 1], size: [1e12, 1] });
    expect(shown(exactDistance(huge(5, fraction(1, 2)), huge(1e11, fraction(1, 3)), Sum))).toBe('Fraction 5/6');
    expect(shown(exactNorm(huge(1e11, unit(-3, 'cm'))))).toBe('Unit 3 cm');
  });
});

describe('Units', () => {
  it('give a result in the first unit', () => {
    const length = exactNorm(matrix([unit(3, 'cm'), unit(-40, 'mm')]));
    expect(length.formatUnits()).toBe('cm');
    expectClose(length.toNumber(), 5);
    expect(shown(exactDistance([unit(1, 'N'), 0], [unit(4, 'N'), unit(4, 'N')]))).toBe('Unit 5 N');
    expect(shown(exactNorm(unit(complex(3, 4), 'ohm')))).toBe('Unit 5 ohm');
  });

  it('keep the arithmetic of their values', () => {
    const sum = exactNorm([unit(fraction(1, 3), 'm'), unit(fraction(50), 'cm')], Sum);
    expect(shown(sum.toNumeric('m'))).toBe('Fraction 5/6');
    const root = exactNorm([unit(bignumber('3e400'), 's'), unit(bignumber('4e400'), 's')]);
    expect(shown(root.toNumeric('s'))).toBe('BigNumber 5e+400');
  });

  it('take every norm, and axes, when their values are numbers', () => {
    const stiffness = math.evaluate('[2, -1; -1, 2] * 1 N/m');
    expectClose(exactNorm(stiffness, Spectral).toNumber('N/m'), 3, 1e-13);
    expect(exactNorm(stiffness, Sum, { axis: 0 }).toArray().map(shown)).toEqual(['Unit 3 N / m', 'Unit 3 N / m']);
  });

  it('measure temperatures from absolute zero', () => {
    expectClose(exactDistance(unit(20, 'degC'), unit(50, 'degF')).toNumber('K'), 10, 1e-13);
    expectClose(exactNorm([unit(20, 'degC')]).toNumber('K'), 293.15);
  });

  it('must agree in dimension, and have values', () => {
    expectCode(() => exactNorm([unit(3, 'cm'), unit(4, 's')]), 'BAD_ELEMENT', '3 cm', '4 s');
    expectCode(() => exactDistance([2], [unit(3, 'cm')]), 'BAD_ELEMENT', '2 and 3 cm');
    expectCode(() => exactNorm([unit('cm')]), 'BAD_ELEMENT', 'no value');
  });
});

it('refuses what norm refuses, and norms that need doubles', () => {
  const one = bignumber(1);
  expectCode(() => exactNorm([[one]], Spectral), 'BAD_DESCRIPTOR', 'Spectral', 'norm()');
  expectCode(() => exactNorm([one, '2']), 'BAD_ELEMENT', '[1]');
  expectCode(() => exactNorm([one], 2), 'BAD_DESCRIPTOR');
  expectCode(() => exactNorm([one], Sum, { axes: 0 }), 'BAD_OPTION', 'axes');
  expectCode(() => exactNorm([one], Sum, { math: 64 }), 'BAD_OPTION', 'math');
  expectCode(() => exactNorm([one], Sum, { axis: 1 }), 'BAD_AXIS');
  expectCode(() => exactNorm([[[one]]], MaxRowSum), 'BAD_RANK', 'MaxRowSum');
  expectCode(() => exactDistance([one], [1, 2]), 'SHAPE_MISMATCH');
  expectCode(() => exactDistance([one], undefined), 'UNSUPPORTED_VALUE');
});
