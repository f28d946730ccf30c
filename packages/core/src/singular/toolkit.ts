export { singularValues } from './singular-values.js';
