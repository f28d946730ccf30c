// Prints the most memory that a fresh process holds while it takes a file's norm. Arguments: path, backend.
import { fileNorm } from '@normkit/binary/node';
import { Euclidean } from '@normkit/core';

const NATIVE: string = '@normkit/native';

const [path, backend] = process.argv.slice(2);
if (backend === 'native') await import(NATIVE);
// Sampled, because the system's own peak figure starts from that of the parent process.
let peak = 0;
const onProgress = (): void => {
  peak = Math.max(peak, process.memoryUsage.rss());
};
await fileNorm(path, Euclidean, { onProgress });
console.log(peak);
