// Runs the numerical suite on an instruction set that this CPU lacks. The first argument is `neon` or `avx512`, and
// any others are passed to Vitest in place of the suite's files.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, compileAddon, installAddon } from './compile.js';
import { HOSTS } from './hosts.js';
import { loadingInstead, numericalSuite, preloading, runTests } from './run-tests.js';
import { zigToolchain } from './zig.js';

const [set, ...named] = process.argv.slice(2);
const words = ['--testTimeout=1800000', '--hookTimeout=1800000', ...(named.length > 0 ? named : numericalSuite())];

if (set === 'neon') {
  await installAddon(zigToolchain('linux-arm64'));
  // Vitest itself stays on this processor, and starts its workers under QEMU.
  const node = join(CACHE, 'node-arm64');
  const command = HOSTS['linux-arm64'].node().map((word) => `'${word}'`);
  writeFileSync(node, `#!/bin/sh\nexec ${command.join(' ')} "$@"\n`, { mode: 0o755 });
  runTests('neon', words, preloading(`process.execPath = ${JSON.stringify(node)};`));
} else if (set === 'avx512') {
  // QEMU has no AVX-512, so those paths are compiled for AVX2, and take its place.
  const toolchain = zigToolchain('linux-x64');
  const avx2 = [...toolchain.instructionSets.avx2, '-Wno-psabi', '-include', 'test/emulation/avx512.h'];
  const binary = await compileAddon({ ...toolchain, instructionSets: { ...toolchain.instructionSets, avx2 } });
  runTests('avx2', words, loadingInstead(binary));
} else {
  console.error('Name the instruction set to emulate: neon or avx512.');
  process.exitCode = 1;
}
