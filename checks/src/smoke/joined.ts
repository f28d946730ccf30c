import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

/** One of this folder's programs as JavaScript. Only the suite's own files are joined, so the packages stay imports. */
export async function joined(file: string, format: 'esm' | 'cjs' = 'esm'): Promise<string> {
  const input = fileURLToPath(new URL(file, import.meta.url));
  const { output } = await build({ input, external: /^[^./]/, write: false, output: { format } });
  return output[0].code;
}
