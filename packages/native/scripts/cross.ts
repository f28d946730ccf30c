// Puts the addon for every target in dist/, compiled with Zig. Arguments, if any, name the targets.
import { statSync } from 'node:fs';
import { installAddon } from './compile.js';
import { TRIPLES, zigToolchain } from './zig.js';

const named = process.argv.slice(2);
for (const target of named.length > 0 ? named : Object.keys(TRIPLES)) {
  const binary = await installAddon(zigToolchain(target));
  console.log(`${target}: ${Math.round(statSync(binary).size / 1000)} kB`);
}
