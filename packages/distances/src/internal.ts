// What normkit's own packages share. It is outside the compatibility promise: any release may change it.

export { isOneSet, setsIn } from './rows/sets.js';
export { listed } from './rows/stack.js';
export { isCodable } from './search/codes/framing.js';
export { checkExcludeSelf, checkFlags } from './search/eligible.js';
export { checkRowCount, isNearer } from './search/order.js';
export { cholesky } from './support/cholesky.js';
export { pairCount, rowOffset } from './support/condensed.js';
export { add, addAll, emptyTotal, isSafe, quotient, type Total, totalExponent, totalValue } from './support/total.js';
