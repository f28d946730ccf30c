import { fraction } from 'mathjs';

/** Before mathjs 14, a Fraction's parts are doubles. */
export const hasLongFractions = typeof fraction(1).n === 'bigint';
