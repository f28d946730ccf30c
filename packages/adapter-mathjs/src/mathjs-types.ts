// biome-ignore-all lint/suspicious/noTsIgnore: whether this import is refused depends on the user's project
// mathjs declares itself as an ES module only, which TypeScript's node16 does not let our declarations import, though
// it finds the types. The directive is a doc comment, which the declarations keep.

/** @ts-ignore */
export type { BigNumber, Complex, Fraction, MathJsInstance, Matrix, Unit } from 'mathjs';
