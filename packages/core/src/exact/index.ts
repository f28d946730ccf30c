export { ratioOf, roundRatio } from '../values/arithmetic.js';
