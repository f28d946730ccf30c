// Rows as 8-bit codes, anywhere in this module's memory. The caller lays the memory out, and the module keeps nothing in it.
export { encode, setFrame, sumSquares } from './encode';
export { scan, setQueries } from './scan';
