import { distance } from '@normkit/core';
import { Cosine, Manhattan, nearest, pdist } from '@normkit/distances';

const rows = [
  [3, 4],
  [0, 5],
  [1, 0],
];
distance([3e-10, 4e-10], [4, 3], Cosine); // => 0.04
pdist(rows, Manhattan) satisfies Float64Array; // => [4, 6, 6]
nearest([0, 0], rows, { k: 2 }).indices.data; // => [2, 0]
