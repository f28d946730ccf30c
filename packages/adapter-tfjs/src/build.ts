import type { Tensor as Result } from '@normkit/core';
import { operandOf } from '@normkit/core/toolkit';
import type { engine, Tensor } from '@tensorflow/tfjs-core';

type Engine = ReturnType<typeof engine>;

// What `tf.engine()` returns. Every copy of tfjs 4 keeps it here, so it exists wherever a tensor does, and
// reaching it this way keeps tfjs out of the bundle.
const engineOf = (): Engine => (globalThis as unknown as { _tfengine: Engine })._tfengine;

/** Whether `data` holds integers by type, all of which fit in 32 bits. */
function holdsInt32(data: ArrayLike<unknown>): data is ArrayLike<number | bigint> {
  if (!/Int|Uint/.test((data as Int32Array)[Symbol.toStringTag])) return false;
  return (data as Int32Array).every((element) => Number(element) === (Number(element) | 0));
}

function complexTensor(parts: Float64Array, shape: number[]): Tensor {
  const [real, imag] = [0, 1].map((part) => {
    const values = new Float32Array(parts.length / 2).map((_, i) => parts[2 * i + part]);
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
  if (!complex && holdsInt32(data)) return engineOf().makeTensor(Int32Array.from(data, Number), shape, 'int32');
  if (Array.isArray(data) && data.length > 0 && data.every((element) => typeof element === 'boolean')) {
    return engineOf().makeTensor(Uint8Array.from(data, Number), shape, 'bool');
  }
  // Reading through the core refuses what is no number, which tfjs would store as NaN.
  const numbers = data instanceof Float64Array ? { data, complex } : operandOf(result).toTensor();
  if (numbers.complex || complex) return complexTensor(numbers.data, shape);
  return engineOf().makeTensor(new Float32Array(numbers.data), shape, 'float32');
}
