/** The addon's pairs functions. */
export type PairsAddon = unknown;

/** The pairs kernels, on the addon. */
export function nativePairs(_addon: PairsAddon, portable: unknown): unknown {
  return portable;
}
