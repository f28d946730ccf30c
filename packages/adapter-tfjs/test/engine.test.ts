import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';

// tfjs chooses its global object once, as it loads, so each case needs a process.
it.each([
  ['a window that is not the global object', 'globalThis.window = {};'],
  ['process', 'delete globalThis.global;'],
])('finds the engine on %s', (_, shim) => {
  const program = `${shim}
    const tf = require('@tensorflow/tfjs-core');
    require('@tensorflow/tfjs-backend-cpu');
    require('@normkit/adapter-tfjs');
    tf.enableProdMode();
    const unit = require('@normkit/core').normalized(tf.tensor([0, 2]));
    console.log(JSON.stringify([typeof globalThis._tfengine, unit.arraySync()]));`;
  const output = execFileSync(process.execPath, ['-e', program], { cwd: new URL('..', import.meta.url) });
  expect(JSON.parse(output)).toEqual(['undefined', [0, 1]]);
});
