import type ts from 'typescript';
import { packages, publicEntryPoints } from '../../../scripts/workspace.js';
import { check, expectNone } from '../support/check.js';
import { errorsUnder } from '../support/compile.js';
import { copy, type Installation, requireIn, write } from './installation.js';

const PROJECTS = [
  ['5.0', 'commonjs'],
  ['5.9', 'commonjs'],
  ['5.9', 'node16'],
] as const;

/** Compiles every entry point's declarations, and a program of both forms that augments the core from each. */
export async function checkTypeScript(installation: Installation): Promise<void> {
  const imports = packages()
    // stdlib's own declarations need skipLibCheck.
    .filter(({ name }) => name !== 'adapter-stdlib')
    .flatMap(({ manifest }) => publicEntryPoints(manifest))
    .map(({ specifier }, index) => `export * as entry${index} from '${specifier}';\n`);
  const files = [
    copy(installation, 'augments.mts'),
    copy(installation, 'augments.cts'),
    write(installation, 'everything.cts', imports.join('')),
  ];
  for (const [version, module] of PROJECTS) {
    await check(
      `${installation.source}: TypeScript ${version}, module ${module}, target es2020, no skipLibCheck`,
      () => {
        const compiler: typeof ts = requireIn(installation)(`typescript-${version}`);
        const settings = { module, target: 'es2020', strict: true, noEmit: true, types: [] };
        const { options } = compiler.convertCompilerOptionsFromJson(settings, installation.folder);
        expectNone(errorsUnder(compiler, files, options));
      },
    );
  }
}
