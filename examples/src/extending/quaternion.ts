// A scalar type of your own: once registered, it is an element of any container.
import { distance, Euclidean, norm, normalized, registerElement, Sum } from '@normkit/core';

class Quaternion {
  constructor(readonly parts: readonly number[]) {}
}

declare module '@normkit/core' {
  interface Elements {
    quaternion: Quaternion;
  }
}

registerElement<Quaternion>({
  name: 'Quaternion',
  is: (value) => value instanceof Quaternion,
  magnitude: (q) => norm(q.parts),
  difference: (a, b) => new Quaternion(a.parts.map((part, i) => part - b.parts[i])),
  divide: (q, divisor) => new Quaternion(q.parts.map((part) => part / divisor)),
});

const p = new Quaternion([1, 2, 2, 4]);
const q = new Quaternion([6, 6, -6, 6]);

console.log(`one quaternion: ${norm(p)}`);
console.log(`a vector of two: ${norm([p, q], Euclidean)}`);
console.log(
  `each row of a matrix: ${norm(
    [
      [p, q],
      [p, p],
    ],
    Sum,
    { axis: 1 },
  )}`,
);
console.log(`their distance: ${distance(p, new Quaternion([0, 1, 1, 3]))}`);
console.log(`a unit quaternion: ${normalized(q).parts}`);
