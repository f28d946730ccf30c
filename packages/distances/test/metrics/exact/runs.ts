// Pairs of vectors at extreme scales, as a few runs of equal pairs, so that long ones cost exact arithmetic nothing.
import fc from 'fast-check';

/** Powers of two at the ends of each type's range, and where squares, sums and the trusted range end. */
const EXPONENTS = new Map([
  [
    Float64Array,
    [-1074, -1060, -1030, -1020, -900, -540, -512, -450, -250, -30, 0, 0, 30, 250, 450, 512, 900, 1010, 1023],
  ],
  [Float32Array, [-149, -140, -126, -75, -63, -40, -10, 0, 0, 10, 63, 120, 127]],
]);

/** Short runs, and ones that end just before, at and after the edge of a block. */
export const COUNTS = { short: [1, 1, 1, 2, 3, 5, 17, 40], long: [1, 1, 2, 2046, 2048, 8190, 8192] };

// Not `fc.double`, which draws mostly round numbers.
const digits = fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((step) => 1 + step / 1.000001e9);

/** How the second of a pair is made from the first, and from a number of its own. */
const PARTNERS = [
  (_, own) => own,
  (_, own) => own,
  (x) => x,
  (x) => -x,
  (x) => 0.3 * x,
  (x, _, Type) => x * (1 - (Type === Float32Array ? 2 ** -22 : 2 ** -50)),
  (x) => x * (1 - 1e-5),
];

/** Runs of `{ x, y, count, parameter }`. `kind` is `'real'`, `'complex'` or `'weights'`, which are not negative. */
export function runsOf(kind, Type, counts) {
  const exponent = fc.noBias(fc.constantFrom(...EXPONENTS.get(Type)));
  const number = fc.tuple(fc.constantFrom(1, 1, 1, -1, -1, 0), digits, fc.boolean());
  const pair = fc.tuple(number, number, fc.option(fc.constantFrom(...PARTNERS), { freq: 2 }));
  const run = fc.tuple(pair, pair, fc.constantFrom(...counts), digits, fc.constantFrom(1, 1, 1, 2 ** -1000, 2 ** 1000));
  // A case has two scales, which may be alike, and one usual way of pairing.
  const scales = fc.oneof(
    fc.tuple(exponent, exponent),
    exponent.map((only) => [only, only]),
  );
  return fc
    .noBias(fc.tuple(scales, fc.constantFrom(...PARTNERS), fc.array(run, { minLength: 1, maxLength: 4 })))
    .map(([[low, high], usual, runs]) => {
      const stored = (value) => Type.of(kind === 'weights' ? Math.abs(value) : value)[0];
      const numberOf = ([sign, size, isHigh]) => stored(sign * size * 2 ** (isHigh ? high : low));
      const pairOf = ([x, y, partner]) => [numberOf(x), stored((partner ?? usual)(numberOf(x), numberOf(y), Type))];
      return runs.map(([first, second, count, size, scale]) => {
        const [re, im] = [pairOf(first), pairOf(second)];
        const [x, y] = kind === 'complex' ? re.map((_, side) => ({ re: re[side], im: im[side] })) : re;
        return { x, y, count, parameter: size * scale };
      });
    });
}

/** One member of each run, repeated as often as the run says. */
export const spelt = (runs, member) => runs.flatMap((run) => Array(run.count).fill(run[member]));
