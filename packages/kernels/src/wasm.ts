/** Compiles and starts an embedded module, or gives undefined where the host forbids WebAssembly or lacks SIMD. */
export function instantiate<Exports>(hex: string): Exports | undefined {
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = Number.parseInt(hex.slice(2 * i, 2 * i + 2), 16);
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports;
  } catch {
    return undefined;
  }
}
