/** The addon's batch functions. */
export type BatchAddon = unknown;

/** The batch kernels, on the addon. */
export function nativeBatch(_addon: BatchAddon, portable: unknown): unknown {
  return portable;
}
