import { NormkitError, type Tensor as Result } from '@normkit/core';
import { type Allocator, allocateArray } from '@normkit/core/internal';
import { operandOf } from '@normkit/core/toolkit';
import type { engine, Tensor } from '@tensorflow/tfjs-core';

type Engine = ReturnType<typeof engine>;

/**
 * What `tf.engine()` returns; reaching it this way keeps tfjs out of the bundle. tfjs keeps it on the first of these
 * objects that exists as it loads, and a shim may have made that another than the global object.
 */
function engineOf(): Engine {
  const globals = globalThis as unknown as Record<string, { _tfengine?: Engine } | undefined>;
  for (const name of ['window', 'global', 'process', 'self', 'globalThis']) {
    const found = globals[name]?._tfengine;
    if (found) return found;
  }
  throw new NormkitError(
    'UNSUPPORTED_VALUE',
    "Cannot find tfjs's engine to make a tensor: the window, global, process or self that it loaded under is gone. Pass tensor.arraySync().",
  );
}

/** The elements as numbers, in a new array of the given type. */
function converted<Data extends Float32Array | Int32Array | Uint8Array>(
  Type: Allocator<Data>,
  data: ArrayLike<unknown>,
): Data {
  const copy = allocateArray(Type, data.length, 'a tensor');
  for (let i = 0; i < data.length; i++) copy[i] = Number(data[i]);
  return copy;
}

/** Whether `data` holds integers by type, all of which fit in 32 bits. */
function holdsInt32(data: ArrayLike<unknown>): data is ArrayLike<number | bigint> {
  if (!/Int|Uint/.test((data as Int32Array)[Symbol.toStringTag])) return false;
  return (data as Int32Array).every((element) => Number(element) === (Number(element) | 0));
}

function complexTensor(parts: Float64Array, shape: number[]): Tensor {
  const [real, imag] = [0, 1].map((part) => {
    const values = allocateArray(Float32Array, parts.length / 2, 'a tensor').map((_, i) => parts[2 * i + part]);
    return engineOf().makeTensor(values, shape, 'float32');
  });
  try {
    return engineOf().runKernel<Tensor>('Complex', { real, imag });
  } finally {
    real.dispose();
    imag.dispose();
  }
}

/** One new tensor: int32 for integers that fit, bool for booleans, else rounded to float32 or complex64. */
export function build(_template: Tensor, result: Result): Tensor {
  const { data, complex } = result;
  const shape = [...result.shape];
  if (!complex && data instanceof Float32Array) return engineOf().makeTensor(data, shape, 'float32');
  if (!complex && holdsInt32(data)) return engineOf().makeTensor(converted(Int32Array, data), shape, 'int32');
  if (Array.isArray(data) && data.length > 0 && data.every((element) => typeof element === 'boolean')) {
    return engineOf().makeTensor(converted(Uint8Array, data), shape, 'bool');
  }
  // Reading through the core refuses what is no number, which tfjs would store as NaN.
  const numbers = data instanceof Float64Array ? { data, complex } : operandOf(result).toTensor();
  if (numbers.complex || complex) return complexTensor(numbers.data, shape);
  return engineOf().makeTensor(converted(Float32Array, numbers.data), shape, 'float32');
}
