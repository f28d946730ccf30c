// Reference answers in BigInt fixed point, for data of ordinary scale such as `fillRandom` makes.
const BITS = 128n;
const UNIT = 2 ** Number(BITS);

const fixed = (value: number): bigint => BigInt(Math.round(value * UNIT));

function squareRoot(square: bigint): bigint {
  if (square === 0n) return 0n;
  let root = BigInt(Math.round(Math.sqrt(Number(square))));
  for (let step = 0; step < 3; step++) root = (root + square / root) >> 1n;
  return root;
}

function sumOf(length: number, term: (i: number) => bigint): bigint {
  let sum = 0n;
  for (let i = 0; i < length; i++) sum += term(i);
  return sum;
}

const difference = (x: ArrayLike<number>, y: ArrayLike<number> | undefined, i: number): bigint =>
  fixed(x[i]) - fixed(y?.[i] ?? 0);

/** The Euclidean norm of `x`, or its distance from `y`, rounded once. */
export function exactEuclidean(x: ArrayLike<number>, y?: ArrayLike<number>): number {
  return Number(squareRoot(sumOf(x.length, (i) => difference(x, y, i) ** 2n))) / UNIT;
}

/** The sum of magnitudes of `x`, or of its difference from `y`, rounded once. */
export function exactManhattan(x: ArrayLike<number>, y?: ArrayLike<number>): number {
  const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
  return Number(sumOf(x.length, (i) => magnitude(difference(x, y, i)))) / UNIT;
}

/** The cosine distance, rounded once. */
export function exactCosine(x: ArrayLike<number>, y: ArrayLike<number>): number {
  const dot = (a: ArrayLike<number>, b: ArrayLike<number>): bigint => sumOf(a.length, (i) => fixed(a[i]) * fixed(b[i]));
  const lengths = squareRoot(dot(x, x) * dot(y, y));
  return Number(((lengths - dot(x, y)) << BITS) / lengths) / UNIT;
}
