// Puts the addon in dist/, under the platform and architecture that the compiler targets.
import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { compileAddon, PACKAGE } from './compile.js';
import { findToolchain } from './toolchain.js';

const toolchain = findToolchain();
if (!('missing' in toolchain)) {
  const binary = await compileAddon(toolchain, { name: 'release', flags: ['-O2'] });
  const folder = join(PACKAGE, 'dist', `${toolchain.platform}-${toolchain.arch}`);
  mkdirSync(folder, { recursive: true });
  // Overwriting a binary in place would crash any process that has it loaded.
  rmSync(join(folder, 'normkit.node'), { force: true });
  copyFileSync(binary, join(folder, 'normkit.node'));
} else if (process.env.NORMKIT_REQUIRE_NATIVE === '1') {
  console.error(`NORMKIT_REQUIRE_NATIVE is set, but ${toolchain.missing}.`);
  process.exitCode = 1;
} else {
  console.warn(`Skipped the native addon: ${toolchain.missing}. WebAssembly stays in use.`);
}
