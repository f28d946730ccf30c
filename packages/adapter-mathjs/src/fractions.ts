// Before mathjs 14 a Fraction's parts are doubles, which its own arithmetic rounds in silence. So they are worked
// on as big integers here, and become a Fraction again only where one holds them.
import type { Ratio } from '@normkit/core';
import type { FractionClass } from './host.js';
import type { Fraction } from './mathjs-types.js';

/** Whether the fraction's parts are big integers. */
const isUnbounded = (x: Fraction): boolean => typeof x.n === 'bigint';

/** The exact value; undefined if a part has overflowed. */
export function partsOf(x: Fraction): Ratio | undefined {
  if (!isUnbounded(x) && !(Number.isFinite(x.n) && Number.isFinite(x.d))) return undefined;
  return [BigInt(x.s) * BigInt(x.n), BigInt(x.d)];
}

/** A ratio as a Fraction of `sample`'s class, unless that cannot hold it. */
export function fractionLike(sample: Fraction, [n, d]: Ratio): Fraction | undefined {
  const Class = sample.constructor as FractionClass;
  if (d === 0n) return undefined;
  if (isUnbounded(sample)) return new Class(d < 0n ? `${-n}/${-d}` : `${n}/${d}`);
  let [common, rest] = [n, d];
  while (rest !== 0n) [common, rest] = [rest, common % rest];
  const parts = [n / common, d / common];
  const isHeld = (part: bigint): boolean => Number.isFinite(Number(part)) && BigInt(Number(part)) === part;
  return parts.every(isHeld) ? new Class(Number(parts[0]), Number(parts[1])) : undefined;
}
