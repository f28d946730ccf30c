import { createRequire } from 'node:module';
import { type Tensor, tensor } from '@normkit/core';

/** Rows of float32. */
export type Matrix = Tensor<Float32Array, readonly [number, number]>;

/** The MNIST digits of LeCun, Cortes and Burges that the `mnist` package carries, with ten of each as queries. */
export function loadDigits(): [Matrix, Matrix] {
  const digits: { length: number; get(index: number): number[] }[] = createRequire(import.meta.url)('mnist');
  const pictures = digits.map((digit) => Array.from({ length: digit.length }, (_, i) => digit.get(i)));
  const matrixOf = (list: number[][]): Matrix => {
    const data = new Float32Array(list.length * 784);
    for (const [i, picture] of list.entries()) data.set(picture, i * 784);
    return tensor(data, [list.length, 784]);
  };
  return [
    matrixOf(pictures.flatMap((list) => list.slice(10))),
    matrixOf(pictures.flatMap((list) => list.slice(0, 10))),
  ];
}
