import '@normkit/adapter-onnx';
import { Tensor as TransformersTensor } from '@huggingface/transformers';
import { apply, convertLike, distance, Euclidean, norm, normalize, normalized, Sum, toNested } from '@normkit/core';
import { viewOf } from '@normkit/core/toolkit';
import { Tensor } from 'onnxruntime-common';
import { describe, expect, it } from 'vitest';
import { onEachBackend } from '../../../tests/support/backends.js';
import { expectCode } from '../../../tests/support/expect.js';
import { halfBits, hasNibbles } from '../../../tests/support/halves.js';

const STORAGE = {
  float32: Float32Array,
  float64: Float64Array,
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  int64: BigInt64Array,
  uint8: Uint8Array,
  uint16: Uint16Array,
  uint32: Uint32Array,
  uint64: BigUint64Array,
};

describe.each([
  ['ONNX Runtime', Tensor],
  ['transformers.js', TransformersTensor],
])('a tensor of %s', (_, Class) => {
  it.each(Object.entries(STORAGE))('of %s is read in place, and gives tensors', (type, Type) => {
    const data = Type.from([3, 4, 5, 12], type.endsWith('int64') ? BigInt : Number);
    const x = new Class(type, data, [2, 2]);
    expect(viewOf(x).data).toBe(data);
    const lengths = norm(x, Euclidean, { axis: 1 });
    expect(lengths).toBeInstanceOf(Class);
    expect([lengths.type, lengths.dims, lengths.data]).toEqual(['float64', [2], Float64Array.of(5, 13)]);
    expect(normalized(x).type).toBe(type === 'float32' ? type : 'float64');
    expect(apply(x, (element) => element).type).toBe(type);
  });

  onEachBackend(() => {
    it('of float16 is decoded, across blocks and along each axis', () => {
      expect(norm(new Class('float16', Uint16Array.of(0x4200, 0x4400), [2]))).toBe(5);
      const rows = Array.from({ length: 70 }, (_, i) => Array.from({ length: 101 }, (_, j) => ((i * j + i) % 41) - 20));
      const x = new Class('float16', halfBits(rows.flat()), [70, 101]);
      const sizes = (list) => list.reduce((sum, each) => sum + Math.abs(each), 0);
      expect(norm(x, Sum)).toBe(sizes(rows.flat()));
      expect(toNested(norm(x, Sum, { axis: 1 }))).toEqual(rows.map(sizes));
      expect(toNested(norm(x, Sum, { axis: 0 }))).toEqual(rows[0].map((_, j) => sizes(rows.map((row) => row[j]))));
      expect(distance(x, rows)).toBe(0);
    });
  });

  it('of float16 keeps its extremes, and is normalized to float32', () => {
    const extremes = new Class('float16', Uint16Array.of(1, 0x7bff, 0x8000, 0xfc00, 0x7e00), [5]);
    expect(toNested(extremes)).toEqual([2 ** -24, 65_504, -0, -Infinity, NaN]);
    const unit = normalized(new Class('float16', halfBits([3, 4]), [2]));
    expect([unit.type, unit.data]).toEqual(['float32', Float32Array.of(0.6, 0.8)]);
  });

  it.skipIf(!hasNibbles(Class))('of 4-bit integers has two in each byte, the low one first', () => {
    const bytes = Uint8Array.of(0x21, 0x8f, 0x07);
    expect(toNested(new Class('uint4', bytes, [5]))).toEqual([1, 2, 15, 8, 7]);
    const signed = new Class('int4', bytes, [5]);
    expect([toNested(signed), norm(signed, Sum)]).toEqual([[1, 2, -1, -8, 7], 19]);
  });

  it('may be boolean, a scalar, empty, or of integers beyond a double', () => {
    expect(norm(new Class('bool', Uint8Array.of(1, 0, 1), [3]), Sum)).toBe(2);
    expect(norm(new Class('float32', Float32Array.of(-2), []))).toBe(2);
    expect(norm(new Class('float32', new Float32Array(0), [0, 3]))).toBe(0);
    expect(distance(new Class('int64', BigInt64Array.of(2n ** 60n + 1n), [1]), [2n ** 60n])).toBe(1);
  });

  it('is normalized in place only if it holds floats', () => {
    const data = Float64Array.of(3, 4);
    normalize(new Class('float64', data, [2]));
    expect([...data]).toEqual([0.6, 0.8]);
    expectCode(() => normalize(new Class('int8', Int8Array.of(3, 4), [2])), 'NOT_WRITABLE');
  });

  it('is built from booleans and reals, and from nothing else', () => {
    const template = new Class('int8', Int8Array.of(1), [1]);
    expect(convertLike(template, [true, false]).type).toBe('bool');
    expect(convertLike(template, Uint8ClampedArray.of(1, 2)).data).toEqual(Float64Array.of(1, 2));
    expectCode(() => convertLike(template, [{ re: 1, im: 2 }]), 'BAD_ELEMENT');
  });

  it('is refused once disposed or transferred, or if it holds strings', () => {
    const disposed = new Class('float32', Float32Array.of(1), [1]);
    disposed.dispose();
    expectCode(() => norm(disposed), 'BAD_VIEW', 'disposed');
    const halves = new Class('float16', halfBits([1, 2]), [2]);
    structuredClone(0, { transfer: [halves.data.buffer] });
    expect(() => norm(halves)).toThrow(expect.objectContaining({ name: 'NormkitError' }));
    expectCode(() => norm(new Class('string', ['3'], [1])), 'BAD_ELEMENT', "'string'");
  });
});

it('a tensor on the GPU is refused until its data is downloaded', async () => {
  const x = Tensor.fromGpuBuffer({}, { dataType: 'float32', dims: [2], download: async () => Float32Array.of(3, 4) });
  expectCode(() => norm(x), 'BAD_VIEW', 'gpu-buffer', 'getData()');
  await x.getData();
  expect(norm(x)).toBe(5);
});

it("transformers.js's rows and elements, which it makes on demand, are read", () => {
  const x = new TransformersTensor('float32', Float32Array.of(3, 4, 5, 12), [2, 2]);
  expect([norm(x[1]), norm(x[1][1]), norm(x.transpose(1, 0)[0], Sum)]).toEqual([13, 12, 8]);
  expect(normalized(x, Sum, { axis: 0 }).tolist()).toEqual([
    [0.375, 0.25],
    [0.625, 0.75],
  ]);
});
