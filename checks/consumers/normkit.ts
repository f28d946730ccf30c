import { matrix } from 'mathjs';
import { Matrix } from 'ml-matrix';
import { backend, distance, Euclidean, NormkitError, norm, Sup } from 'normkit';
import 'normkit/adapter-mathjs';
import 'normkit/adapter-ml-matrix';
import { decodeNpy, encodeNpy } from 'normkit/binary';
import { norm as numpyNorm } from 'normkit/compat/numpy';
import { Manhattan, pdist } from 'normkit/distances';
import 'normkit/native';
import * as parallel from 'normkit/parallel';

const a = matrix([
  [3, 4],
  [5, 12],
]);
const b = new Matrix([
  [3, 1],
  [5, 8],
]);
distance(a, b); // => 5
distance(b, a, Sup); // => 4
pdist(a, Manhattan); // => [10]
numpyNorm(b, { ord: 1 }); // => 9
distance(decodeNpy(encodeNpy(b)), a); // => 5

// The adapters' types take effect: each result belongs to its input's library, and to no other.
const lengths = norm(a, Euclidean, { axis: 1, keepDims: true });
lengths.toArray(); // => [[5], [13]]
// @ts-expect-error It is a mathjs matrix.
lengths satisfies Matrix;
norm(b, Sup, { axis: 0, keepDims: true }).to2DArray(); // => [[5, 8]]

// There is one copy of the core, so the errors of every subpath have the one class.
try {
  decodeNpy(Uint8Array.of(1, 2, 3));
} catch (error) {
  (error as Error).constructor === NormkitError; // => true
}

backend(); // => 'native'
parallel.pdist(a, Manhattan, { threads: 2 }).then((condensed) => {
  condensed; // => [10]
});

// Other copies and stored states know a built-in by its module, whichever way it was installed.
Euclidean.module; // => '@normkit/core'

// A hint names what can be imported here.
try {
  norm({ shape: [1], stride: [1], dimension: 1, pick() {} } as never);
} catch (error) {
  (error as Error).message.split('. ')[1]; // => "Add: import 'normkit/adapter-ndarray';"
}
