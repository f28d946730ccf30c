/** The half-precision bits of whole numbers below 2,048 in size, which that format holds exactly. */
export const halfBits = (numbers) =>
  Uint16Array.from(numbers, (x) => {
    if (x === 0) return 0;
    const exponent = 31 - Math.clz32(Math.abs(x));
    return (x < 0 ? 0x8000 : 0) | ((exponent + 15) << 10) | ((Math.abs(x) << (10 - exponent)) & 1023);
  });

/** Whether a class of ONNX tensors is recent enough to have the 4-bit types. */
export function hasNibbles(Class) {
  try {
    return new Class('uint4', Uint8Array.of(0), [2]).size === 2;
  } catch {
    return false;
  }
}
