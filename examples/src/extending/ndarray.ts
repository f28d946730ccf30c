// With its adapter imported, a scijs ndarray is measured like any other container.
import './ndarray-adapter.js';
import { distance, Euclidean, MaxColumnSum, norm, normalize, toNested } from '@normkit/core';
import ndarray from 'ndarray';

const points = ndarray(Float64Array.of(3, 4, 5, 12), [2, 2]);

console.log(`each row: ${toNested(norm(points, Euclidean, { axis: 1 }))}`);
console.log(`largest column sum of the transpose: ${norm(points.transpose(1, 0), MaxColumnSum)}`);
console.log(`reversed row to a plain array: ${distance(points.pick(1).step(-1), [9, 1])}`);

normalize(points.pick(0));
console.log(`after normalizing the first row in place: ${points.data}`);
