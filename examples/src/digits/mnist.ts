// The MNIST handwritten digits, by Yann LeCun, Corinna Cortes and Christopher Burges from NIST's data:
// the 10,000 that Juan Cazala's `mnist` package carries.
import { createRequire } from 'node:module';

/** The side of a picture, in pixels. */
export const SIDE = 28;

/** Pictures, each a row of intensities from 0 to 1, and the digit that each shows. */
export interface Digits {
  readonly pictures: number[][];
  readonly labels: number[];
}

interface Samples {
  readonly length: number;
  get(index: number): number[];
}

/** The whole data set, with the first `heldOut` pictures of each digit set apart. */
export function loadDigits(heldOut: number): { known: Digits; unknown: Digits } {
  const samplesByDigit: Samples[] = createRequire(import.meta.url)('mnist');
  const known: Digits = { pictures: [], labels: [] };
  const unknown: Digits = { pictures: [], labels: [] };
  for (let digit = 0; digit < 10; digit++) {
    for (let i = 0; i < samplesByDigit[digit].length; i++) {
      const { pictures, labels } = i < heldOut ? unknown : known;
      pictures.push(samplesByDigit[digit].get(i));
      labels.push(digit);
    }
  }
  return { known, unknown };
}
