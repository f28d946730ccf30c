/** The fields that the tensors of ONNX Runtime and of transformers.js have in common. */
export interface OnnxTensor {
  readonly type: string;
  readonly data: ArrayLike<unknown>;
  readonly dims: readonly number[];
  readonly size: number;
  readonly location?: string;
}

/** The constructor of either library's tensors. */
export type TensorClass = new (type: string, data: ArrayLike<unknown>, dims: readonly number[]) => OnnxTensor;

/** Whether `value` is such a tensor. It does not touch `data`, which throws unless the tensor is on the CPU. */
export function isOnnxTensor(value: object): boolean {
  const { dims, type, size } = value as OnnxTensor;
  return Array.isArray(dims) && typeof type === 'string' && typeof size === 'number' && 'data' in value;
}

/** The name of a typed array's class, in any realm; undefined for a plain array. */
export const tagOf = (data: ArrayLike<unknown>): string | undefined => (data as Float64Array)[Symbol.toStringTag];
