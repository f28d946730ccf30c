// Bundles small programs from the installed tarballs: size budgets, and what a bundler keeps and drops.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ADAPTERS, BUDGETS, bundle, NORM_ALONE } from '../../bench/src/startup/bundles.js';
import { check, expectNone } from './support/check.js';
import { lend, projectWith, tarballOf } from './support/project.js';
import { run } from './support/run.js';

const names = ['kernels', 'core', 'distances', ...ADAPTERS.map((adapter) => adapter.replace('@normkit/', ''))];
const project = projectWith('size', names.map(tarballOf));
lend(project, ['ml-matrix']);

function withinBudget(size: number, budget: number): string {
  assert(size <= budget, `${size.toFixed(2)} kB gzipped is over the budget of ${budget} kB.`);
  return `${size.toFixed(2)} of ${budget} kB gzipped`;
}

const alone = await bundle(project, NORM_ALONE);

await check('norm alone, WebAssembly included', () => {
  assert(alone.chunk.code.includes('WebAssembly.Module'), 'The bundle has no WebAssembly.');
  assert.deepEqual(alone.chunk.imports, []);
  return withinBudget(alone.size, BUDGETS.norm);
});

for (const adapter of ADAPTERS) {
  await check(`${adapter} adds little, and none of its host`, async () => {
    const { chunk, size } = await bundle(project, `${NORM_ALONE} import '${adapter}';`);
    assert(size > alone.size, 'The bundler dropped the adapter.');
    const foreign = chunk.moduleIds.filter((id) => /node_modules\/(?!@normkit\/)/.test(id));
    const imports = chunk.imports.filter((id) => id !== 'ndarray' || adapter !== '@normkit/adapter-ndarray');
    expectNone([...foreign, ...imports, ...chunk.dynamicImports].map((id) => `It brings in ${id}.`));
    return withinBudget(size - alone.size, BUDGETS.adapter);
  });
}

await check('a bundled adapter is still registered', async () => {
  const program = `import { norm } from '@normkit/core'; import '@normkit/adapter-ml-matrix';
    import { Matrix } from 'ml-matrix'; console.log(String(norm(new Matrix([[3, 4]]))));`;
  writeFileSync(join(project, 'bundled.js'), (await bundle(project, program)).chunk.code);
  assert.equal(run(project, [process.execPath, 'bundled.js']), '5\n');
});

for (const [from, used] of [
  ['@normkit/core', ['norm', 'Euclidean']],
  ['@normkit/distances', ['Canberra']],
] as const) {
  await check(`a bundle of ${used.join(' and ')} drops the other descriptors of ${from}`, async () => {
    const listing = `import * as all from '${from}'; console.log(Object.keys(all).join(' '));`;
    const exported = run(project, [process.execPath, '--input-type=module', '-e', listing]).trim().split(' ');
    const { chunk } = await bundle(project, `export { ${used.join(', ')} } from '${from}';`);
    // A descriptor's name survives minification as a string. So does 'Abs' as a key, and the error class's name.
    const descriptors = exported.filter((name) => /^(?!Abs$|NormkitError$)[A-Z]/.test(name));
    const kept = descriptors.filter((name) => RegExp(`["'\`]${name}["'\`]`).test(chunk.code));
    assert.deepEqual(kept, used.slice(-1), `It keeps ${kept.join(', ')}.`);
  });
}
