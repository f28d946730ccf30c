import { decodeNpy, decodeNpz, encodeNpy, encodeNpz, pack } from '@normkit/binary';
import { norm } from '@normkit/core';

pack(258n) satisfies Uint8Array; // => [2, 1, 0, 0, 0, 0, 0, 0]
norm(decodeNpy(encodeNpy([5, 12]))); // => 13
Object.keys(decodeNpz(encodeNpz({ x: [3, 4] }))); // => ['x']
