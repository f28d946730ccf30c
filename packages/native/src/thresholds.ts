// Entering the addon costs more than entering WebAssembly, which was measured faster on shorter inputs than these.

/** The fewest floats that go to the addon. */
export const LEAST_FLOATS = 96;

/** The fewest packed bytes that go to the addon. */
export const LEAST_BYTES = 512;
