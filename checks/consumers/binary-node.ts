import { fileNorm, writeNpy } from '@normkit/binary/node';

writeNpy('x.npy', [5, 12]).then(async () => {
  await fileNorm('x.npy'); // => 13
});
