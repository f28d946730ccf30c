// With its adapter imported, a three.js attribute is measured like any other container.
import './three-adapter.js';
import { distance, Euclidean, norm, normalize, Sup, toNested } from '@normkit/core';
import { InterleavedBuffer, InterleavedBufferAttribute } from 'three';

// Two vertices, each a position and then a normal.
const vertices = new InterleavedBuffer(Float32Array.of(1, 2, 2, 0, 0, 5, 2, 3, 6, 0, -2, 0), 6);
const positions = new InterleavedBufferAttribute(vertices, 3, 0);
const normals = new InterleavedBufferAttribute(vertices, 3, 3);

console.log(`each vertex from the origin: ${toNested(norm(positions, Euclidean, { axis: 1 }))}`);
console.log(
  `largest move from a plain array: ${distance(
    positions,
    [
      [1, 2, 2],
      [2, 3, 0],
    ],
    Sup,
  )}`,
);

normalize(normals, Euclidean, { axis: 1 }).needsUpdate = true;
console.log(`normals, after normalizing them in place: ${toNested(normals)}`);
