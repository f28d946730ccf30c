import { sumError } from '@normkit/core/internal';

function subtractMean(row: Float64Array): void {
  let sum = 0;
  let error = 0;
  for (let i = 0; i < row.length; i++) {
    error += sumError(sum, row[i]);
    sum += row[i];
  }
  const mean = (sum + error) / row.length;
  for (let i = 0; i < row.length; i++) row[i] -= mean;
}

/** Subtracts a row's mean in place. The second pass removes the mean's own rounding, which would swamp a small spread. */
export function centre(row: Float64Array): void {
  subtractMean(row);
  subtractMean(row);
}
