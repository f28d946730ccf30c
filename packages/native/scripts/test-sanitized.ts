// Runs this package's kernel and guard tests against a build with AddressSanitizer, on each instruction set.
import { execFileSync } from 'node:child_process';
import { isAbsolute } from 'node:path';
import { compileAddon } from './compile.js';
import { instructionSets, loadingInstead, runTests, skip } from './run-tests.js';
import { findToolchain } from './toolchain.js';

const toolchain = findToolchain();
if ('missing' in toolchain) skip('AddressSanitizer', toolchain.missing);
const [program, ...words] = toolchain.command;
const runtime = execFileSync(program, [...words, '-print-file-name=libasan.so'], { encoding: 'utf8' }).trim();
if (!isAbsolute(runtime)) skip('AddressSanitizer', `${program} has no libasan.so`);

const sets = await instructionSets();
const binary = await compileAddon(toolchain, { flags: ['-O1', '-fsanitize=address', '-DSANITIZED'], sets });

for (const set of sets) {
  runTests(set, ['packages/native/test'], {
    ...loadingInstead(binary),
    // Loaded first, it also allocates every ArrayBuffer, and so guards both ends of each.
    LD_PRELOAD: runtime,
    // Node frees little at exit, and V8 handles some faults itself.
    ASAN_OPTIONS: 'detect_leaks=0:handle_segv=0:alloc_dealloc_mismatch=0',
  });
}
