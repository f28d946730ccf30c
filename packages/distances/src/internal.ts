// What normkit's own packages share. It is outside the compatibility promise: any release may change it.

export { checkExcludeSelf, checkFlags } from './search/eligible.js';
export { checkRowCount, isNearer } from './search/order.js';
export { rowOffset } from './support/condensed.js';
