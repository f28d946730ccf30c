// Puts the addon in dist/, for the one target of the system's compiler.
import { installAddon } from './compile.js';
import { findToolchain } from './toolchain.js';

const toolchain = findToolchain();
if (!('missing' in toolchain)) {
  await installAddon(toolchain);
} else if (process.env.NORMKIT_REQUIRE_NATIVE === '1') {
  console.error(`NORMKIT_REQUIRE_NATIVE is set, but ${toolchain.missing}.`);
  process.exitCode = 1;
} else {
  console.warn(`Skipped the native addon: ${toolchain.missing}. WebAssembly stays in use.`);
}
