import { NormkitError } from '../../support/errors.js';
import { isObject, isStdlib } from '../../support/probing.js';

type Marks = Record<string, unknown>;

/** The package whose adapter `value` needs, going by the marks that the host libraries put on their values. */
function adapterFor(value: Marks): string | undefined {
  if (isStdlib(value)) return 'stdlib';
  if (value.isMatrix || value.isRange || value.isBigNumber || value.isFraction || value.isUnit) return 'mathjs';
  if (value.klass === 'Matrix') return 'ml-matrix';
  if (Array.isArray(value.dims) && typeof value.type === 'string') return 'onnx';
  if (Array.isArray(value.stride) && value.pick) return 'ndarray';
  if (Array.isArray(value.data) && value.getChildAt && value.memoize) return 'arrow';
  return typeof value.dataSync === 'function' ? 'tfjs' : undefined;
}

/**
 * Whether iterating over `value` gives its elements or rows. Host matrices yield other things, and a tensor of
 * transformers.js yields the bits of half floats and the bytes that hold two 4-bit integers.
 */
export function iteratesTruly(value: object): boolean {
  const host = adapterFor(value as Marks);
  if (host !== 'onnx') return host === undefined || host === 'arrow';
  const { type, data } = value as Marks;
  return type === 'float16' ? !/Uint16/.test((data as Uint16Array)[Symbol.toStringTag]) : !/int4/.test(type as string);
}

/** Throws `MISSING_ADAPTER` if `value`, which nothing registered can read, belongs to a known library. */
export function refuseHostValue(value: unknown, subject: string): void {
  const host = isObject(value) && adapterFor(value as Marks);
  if (!host) return;
  const name = `@normkit/adapter-${host}`;
  throw new NormkitError(
    'MISSING_ADAPTER',
    `${subject} comes from ${host}. Install ${name} and add: import '${name}';`,
  );
}
