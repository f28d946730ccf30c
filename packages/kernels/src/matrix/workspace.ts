import { ColumnTotals } from '../reductions/column-totals.js';
import type { MatrixLoops } from './contract.js';

// A backend adds this many rows plainly; compensation carries the rest.
const BAND = 512;

/** A backend's {@link MatrixLoops}, with a rounding error that does not grow with the height. */
export class Workspace implements MatrixLoops {
  readonly data: Float64Array;
  readonly combine: MatrixLoops['combine'];
  readonly sparseProduct: MatrixLoops['sparseProduct'];

  constructor(private readonly loops: MatrixLoops) {
    this.data = loops.data;
    this.combine = loops.combine;
    this.sparseProduct = loops.sparseProduct;
  }

  /** Writes 32-bit integers at an offset. Each takes half the room of a number. */
  setIntegers(integers: ArrayLike<number>, offset: number): void {
    new Int32Array(this.data.buffer, this.data.byteOffset + 8 * offset, integers.length).set(integers);
  }

  gramProduct(matrix: number, height: number, width: number, x: number, out: number): void {
    this.inBands(height, width, out, (row, count) =>
      this.loops.gramProduct(matrix + row * width, count, width, x, out),
    );
  }

  reflect(
    matrix: number,
    height: number,
    width: number,
    stride: number,
    column: number,
    u: number,
    w: number,
    v: number,
    overlap: number,
    out: number,
  ): void {
    this.inBands(height, width, out, (row, count) =>
      this.loops.reflect(matrix + row * stride, count, width, stride, column, u + row, w, v, overlap, out),
    );
  }

  /** Leaves at `out` the sum of what `pass` writes there for each band of rows. */
  private inBands(height: number, width: number, out: number, pass: (row: number, count: number) => void): void {
    if (height <= BAND) {
      pass(0, height);
      return;
    }
    const band = this.data.subarray(out, out + width);
    const sums = new Float64Array(width);
    const totals = new ColumnTotals(1, sums);
    for (let row = 0; row < height; row += BAND) {
      pass(row, Math.min(BAND, height - row));
      totals.add(band);
    }
    band.set(sums);
  }
}
