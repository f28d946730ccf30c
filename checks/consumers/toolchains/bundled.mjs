// Prints what became of the addon and the threads once this was bundled for Node.
import { backend, norm } from '@normkit/core';
import { prepare } from '@normkit/distances';
import { status } from '@normkit/native';
import { pdist } from '@normkit/parallel';
import required from './requires.cjs';

pdist(
  prepare([
    [3, 4],
    [0, 0],
  ]),
  undefined,
  { threads: 1 },
)
  .then(String, (error) => `${error.name}: ${error.message}`)
  .then((parallel) => {
    const native = status.loaded ? backend() : status.reason;
    console.log(JSON.stringify({ native, parallel, isOneForm: required.norm === norm }));
  });
