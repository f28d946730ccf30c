import { Manhattan } from '@normkit/distances';
import { pdist } from '@normkit/parallel';

const rows = [
  [3, 4],
  [0, 5],
  [1, 0],
];
pdist(rows, Manhattan, { threads: 2 }).then((condensed) => {
  condensed satisfies Float64Array; // => [4, 6, 6]
});
