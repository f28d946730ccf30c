export { KyFan, Nuclear, Schatten, Spectral } from './descriptors.js';
