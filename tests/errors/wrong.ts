// Values that are wrong in most places. Each is made afresh, since a call may change it.

export const PASSWORD = 'hunter2';

function detached(make) {
  const buffer = new ArrayBuffer(32);
  const value = make(buffer);
  structuredClone(buffer, { transfer: [buffer] });
  return value;
}

function cyclic(value) {
  value[0] = value;
  return value;
}

/** Makers of wrong values, by name. Every URL among them leads to `host`, which the test itself serves. */
export const wrongValues = (host) => ({
  undefined: () => undefined,
  null: () => null,
  true: () => true,
  zero: () => 0,
  negative: () => -1,
  fraction: () => 1.5,
  huge: () => 2 ** 53,
  NaN: () => NaN,
  Infinity: () => Infinity,
  bigint: () => 2n,
  symbol: () => Symbol('wrong'),
  'empty string': () => '',
  string: () => 'wrong',
  'name of an inherited member': () => 'constructor',
  'string with a null': () => 'a\0b',
  'Redis URL': () => `redis://:${PASSWORD}@${host}`,
  'long URL': () => `https://someone-with-a-long-name:${PASSWORD}@${host}/a.npy`,
  'URL object': () => new URL(`redis://:${PASSWORD}@${host}`),
  'list of a URL': () => [`redis://:${PASSWORD}@${host}`],
  function: () => () => {},
  object: () => ({}),
  'unknown option': () => ({ unheardOf: 1 }),
  'object without a prototype': () => Object.create(null),
  'cyclic object': () => cyclic({}),
  'array-like': () => ({ length: 2 }),
  'false iterable': () => ({ [Symbol.iterator]: 1 }),
  'false tensor': () => ({ layout: 'strided' }),
  'tensor without a shape': () => ({ layout: 'strided', data: [1, 2] }),
  'tensor beyond its data': () => ({
    layout: 'strided',
    data: Float64Array.of(1),
    shape: [2, 2],
    strides: [2, 1],
    offset: 0,
  }),
  'tensor without strides': () => ({ layout: 'strided', data: Float64Array.of(1, 2), shape: [2] }),
  'false sparse matrix': () => ({ layout: 'compressed', format: 'csr', shape: [2, 2] }),
  'list of a false tensor': () => [{ layout: 'strided', data: [1, 2] }],
  'false descriptor': () => ({ kind: 'norm', name: 'False' }),
  'empty array': () => [],
  'array with holes': () => new Array(2),
  'array of nulls': () => [null, null],
  'array of symbols': () => [Symbol('wrong'), Symbol('wrong')],
  'array of bare objects': () => [Object.create(null), Object.create(null)],
  'ragged array': () => [[1, 2], [3]],
  'cyclic array': () => cyclic([]),
  map: () => new Map([[Symbol('wrong'), null]]),
  date: () => new Date(NaN),
  promise: () => Promise.resolve(1),
  'detached buffer': () => detached((buffer) => buffer),
  'detached floats': () => detached((buffer) => new Float64Array(buffer)),
  'detached bytes': () => detached((buffer) => new Uint8Array(buffer)),
  'detached view': () => detached((buffer) => new DataView(buffer)),
});
