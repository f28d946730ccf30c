/** The addon's matrix functions. */
export type MatrixAddon = unknown;

/** The matrix kernels, on the addon. */
export function nativeMatrix(_addon: MatrixAddon, portable: unknown): unknown {
  return portable;
}
