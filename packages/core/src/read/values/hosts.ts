import { NormkitError } from '../../support/errors.js';

/** The package whose adapter `value` needs, going by the marks that the host libraries put on their values. */
function adapterFor(value: Record<string, unknown>): string | undefined {
  if (value.isMatrix || value.isRange || value.isBigNumber || value.isFraction || value.isUnit) return 'mathjs';
  if (value.klass === 'Matrix') return 'ml-matrix';
  if (typeof value.ndims === 'number' && typeof value.order === 'string') return 'stdlib';
  return typeof value.dataSync === 'function' ? 'tfjs' : undefined;
}

/** Throws `MISSING_ADAPTER` if `value`, which nothing registered can read, belongs to a known library. */
export function refuseHostValue(value: unknown, subject: string): void {
  const host = typeof value === 'object' && value !== null && adapterFor(value as Record<string, unknown>);
  if (!host) return;
  const name = `@normkit/adapter-${host}`;
  throw new NormkitError(
    'MISSING_ADAPTER',
    `${subject} comes from ${host}. Install ${name} and add: import '${name}';`,
  );
}
