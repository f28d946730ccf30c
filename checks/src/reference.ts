// Builds the API reference into docs/api/, from the built declarations. A broken link or a bare export fails it.
import assert from 'node:assert/strict';
import { join, relative } from 'node:path';
import { Application, Converter, type DeclarationReflection } from 'typedoc';
import { declarationsOf, packages, publicEntryPoints, ROOT } from '../../scripts/workspace.js';
import { check } from './support/check.js';

const OUT = join(ROOT, 'docs', 'api');

const specifiers = new Map(
  packages().flatMap(({ folder, manifest }) =>
    publicEntryPoints(manifest).map((entry) => [join(folder, declarationsOf(entry)), entry.specifier]),
  ),
);

const app = await Application.bootstrap({
  name: 'normkit',
  entryPoints: [...specifiers.keys()].map((file) => file.replaceAll('\\', '/')),
  tsconfig: join(ROOT, 'checks', 'tsconfig.reference.json'),
  readme: 'none',
  disableSources: true,
  useFirstParagraphOfCommentAsSummary: true,
  excludeExternals: true,
  excludeInternal: true,
  skipErrorChecking: true,
  logLevel: 'Warn',
  validation: { notExported: false, notDocumented: true, invalidLink: true },
  // Inherited from a mapped type, which has no place for a comment.
  intentionallyNotDocumented: ['@normkit/distances.Prepared.[dispose]'],
  requiredToBeDocumented: ['Class', 'Function', 'Interface', 'TypeAlias', 'Variable'],
});

// A module goes by the name that users import, not by the path of its file.
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection: DeclarationReflection) => {
  const file = context.getSymbolFromReflection(reflection)?.valueDeclaration?.getSourceFile().fileName;
  if (reflection.parent?.isProject() && file) reflection.name = specifiers.get(join(file)) ?? reflection.name;
});

await check('the API reference builds', async () => {
  const project = await app.convert();
  assert(project, 'typedoc could not read the declarations.');
  app.validate(project);
  await app.generateDocs(project, OUT);
  assert(!app.logger.hasErrors() && !app.logger.hasWarnings(), 'typedoc has complaints, printed above.');
  return relative(ROOT, join(OUT, 'index.html'));
});
