import { Euclidean, norm } from '@normkit/core';
import '@normkit/adapter-arrow';
import { Field, FixedSizeList, Float32, vectorFromArray } from 'apache-arrow';

const column = vectorFromArray(
  [
    [3, 4],
    [5, 12],
  ],
  new FixedSizeList(2, new Field('item', new Float32())),
);
const lengths: Float64Array = norm(column, Euclidean, { axis: 1 });
Array.from(lengths); // => [5, 13]
