// Modules are embedded as ASCII, a character for each common byte and two for the rest. Unlike base64, that keeps
// repeated instructions identical as text, so it gzips nearly as small as the binary. The shift puts 0xfd, which
// starts every SIMD instruction, among the common bytes.
const SHIFT = 3;
const RADIX = 86;
const FIRST_DIGIT = 40;
const FIRST_CARRY = 35;

/** A module's bytes as the text that {@link instantiate} reads. */
export function embed(bytes: Uint8Array): string {
  const spell = (byte: number): string => {
    const value = (byte + SHIFT) & 255;
    const carry = Math.floor(value / RADIX);
    return (carry ? String.fromCharCode(FIRST_CARRY + carry) : '') + String.fromCharCode(FIRST_DIGIT + (value % RADIX));
  };
  return Array.from(bytes, spell).join('');
}

/** Compiles an embedded module, or gives undefined where the host forbids WebAssembly or lacks SIMD. */
export function compile(text: string | WebAssembly.Module): WebAssembly.Module | undefined {
  // The build for workerd, which compiles no bytes, imports each module ready-made in place of its text.
  if (typeof text !== 'string') return text;
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < FIRST_DIGIT) bytes[length] = RADIX * (code - FIRST_CARRY);
    else bytes[length++] += code - FIRST_DIGIT - SHIFT;
  }
  try {
    return new WebAssembly.Module(bytes.subarray(0, length));
  } catch {
    return undefined;
  }
}

/** Compiles and starts an embedded module, or gives undefined where the host refuses either. */
export function instantiate<Exports>(text: string, imports?: WebAssembly.Imports): Exports | undefined {
  const module = compile(text);
  try {
    return module && (new WebAssembly.Instance(module, imports).exports as Exports);
  } catch {
    return undefined;
  }
}

/**
 * Starts a module built with `--importMemory` on this many 64 kB pages, or gives undefined if it cannot have them.
 * Never grow a memory instead: that detaches a buffer, after which V8 slows every typed-array loop in the process.
 */
export function instantiateSized<Exports>(text: string, pages: number): Exports | undefined {
  try {
    return instantiate<Exports>(text, { env: { memory: new WebAssembly.Memory({ initial: pages }) } });
  } catch {
    return undefined;
  }
}
