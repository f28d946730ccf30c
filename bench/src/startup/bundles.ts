// What normkit adds to a user's bundle. The `startup` suite reports it, and checks/ holds it to its budgets.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type OutputChunk } from 'rolldown';

/** The most that a bundle of `norm` alone may weigh, and that an adapter may add, in gzipped kB. */
export const BUDGETS = { norm: 18, adapter: 3 } as const;

/** The adapters, by package name. */
export const ADAPTERS: readonly string[] = ['arrow', 'mathjs', 'ml-matrix', 'ndarray', 'onnx', 'stdlib', 'tfjs'].map(
  (host) => `@normkit/adapter-${host}`,
);

/** A program that needs `norm` and nothing else. */
export const NORM_ALONE = "export { norm } from '@normkit/core';";

/** A minified bundle and its gzipped size in kB. */
export interface Bundle {
  readonly chunk: OutputChunk;
  readonly size: number;
}

/** Bundles `program` for a browser, as if it were a file in `folder`. */
export async function bundle(folder: string, program: string): Promise<Bundle> {
  const input = join(folder, 'program.js');
  const { output } = await build({
    input,
    platform: 'browser',
    // The one host that its adapter imports. Whoever has an ndarray has bundled it already.
    external: ['ndarray'],
    plugins: [
      {
        name: 'program',
        resolveId: (id) => (id === input ? id : null),
        load: (id) => (id === input ? program : null),
      },
    ],
    write: false,
    output: { minify: true, codeSplitting: false },
  });
  return { chunk: output[0], size: gzipSync(output[0].code).length / 1000 };
}
