// Runs this package's kernel and guard tests against a build with AddressSanitizer, on each instruction set.
import { execFileSync } from 'node:child_process';
import { isAbsolute } from 'node:path';
import { compileAddon } from './compile.js';
import { runOnEachInstructionSet, skip } from './run-tests.js';
import { findToolchain } from './toolchain.js';

const toolchain = findToolchain();
if ('missing' in toolchain) skip('AddressSanitizer', toolchain.missing);
const [program, ...words] = toolchain.command;
const runtime = execFileSync(program, [...words, '-print-file-name=libasan.so'], { encoding: 'utf8' }).trim();
if (!isAbsolute(runtime)) skip('AddressSanitizer', `${program} has no libasan.so`);

const binary = await compileAddon(toolchain, ['-O1', '-fsanitize=address', '-DSANITIZED']);

const loadSanitized = `
  const { dlopen } = process;
  process.dlopen = (module, path, ...rest) =>
    dlopen(module, path.endsWith('normkit.node') ? ${JSON.stringify(binary)} : path, ...rest);`;

await runOnEachInstructionSet(['packages/native/test'], {
  // Loaded first, it also allocates every ArrayBuffer, and so guards both ends of each.
  LD_PRELOAD: runtime,
  // Node frees little at exit, and V8 handles some faults itself.
  ASAN_OPTIONS: 'detect_leaks=0:handle_segv=0:alloc_dealloc_mismatch=0',
  NODE_OPTIONS: `--import=data:text/javascript;base64,${Buffer.from(loadSanitized).toString('base64')}`,
});
