import { cdist, cityblock, pdist, squareform } from '@normkit/compat/scipy';

const points = [
  [0, 0],
  [1, 2],
];
cityblock([0, 0], [1, 2], { w: [3, 4] }); // => 11
cdist(points, [[0, 0]], 'euclidean', { w: [9, 4] }).data; // => [0, 5]
squareform(pdist(points, cityblock, { w: [3, 4] })).data; // => [0, 11, 11, 0]
pdist(points, (u, v, { scale }) => scale * cityblock(u, v), { scale: 7 }); // => [21]
