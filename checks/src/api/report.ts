// API Extractor is no use here: it leaves out module augmentations, which are an adapter's whole typed API.
import { join, resolve, sep } from 'node:path';
import ts from 'typescript';
import { declarationsOf, type Package, publicEntryPoints } from '../../../scripts/workspace.js';

const isInternal = (node: ts.Node): boolean =>
  ts.isTypeElement(node) && ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');

/** A declaration less what users cannot depend on: comments, private and internal members, and the paths of our files. */
function print(statement: ts.Node): string {
  const internals = ts.isInterfaceDeclaration(statement) ? statement.members.filter(isInternal) : [];
  return internals
    .reduce((text, member) => text.replace(member.getFullText(), ''), statement.getText())
    .replace(/ *\/\*\*[\s\S]*?\*\/\s*?\n/g, '')
    .replace(/^(export )?(declare (?!module))?/, '')
    .replace(/^ +private (?!constructor).*\n/gm, '')
    .replace(/import\(["']\.[^)]*\)\./g, '');
}

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [`## ${title}`, `\`\`\`ts\n${lines.join('\n')}\n\`\`\``] : [];

/** A package's built declarations, without comments and sorted by name, so that only a change of API changes them. */
export function reportOn({ folder, manifest }: Package): string {
  const entries = publicEntryPoints(manifest).map((entry) => ({ ...entry, file: join(folder, declarationsOf(entry)) }));
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const isOurs = (node: ts.Node): boolean =>
    resolve(node.getSourceFile().fileName).startsWith(join(folder, 'dist') + sep);
  const original = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const statementsOf = (symbol: ts.Symbol): ts.Node[] =>
    (symbol.declarations ?? [])
      .map((declaration) => (ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration))
      .filter((statement) => statement.parent && ts.isSourceFile(statement.parent));

  const exported = new Set<ts.Symbol>();
  const reached = new Set<ts.Symbol>();
  /** Collects this package's declarations that `node` names, directly or not. */
  const follow = (node: ts.Node): void => {
    if (isInternal(node)) return;
    ts.forEachChild(node, follow);
    const named = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const symbol = named && original(named);
    if (!symbol || reached.has(symbol) || !statementsOf(symbol).some(isOurs)) return;
    reached.add(symbol);
    statementsOf(symbol).forEach(follow);
  };
  const byName = (a: ts.Symbol, b: ts.Symbol): number => a.name.localeCompare(b.name, 'en');

  const sections = entries.flatMap(({ specifier, file }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
    const lines = checker
      .getExportsOfModule(module)
      .sort(byName)
      .flatMap((name) => {
        const symbol = original(name);
        const statements = statementsOf(symbol);
        exported.add(symbol);
        statements.filter(isOurs).forEach(follow);
        const declarations = statements.map(print);
        // Losing a value's export breaks users even if its type stays.
        const typeOnly = symbol.flags & ts.SymbolFlags.Value && name.declarations?.some(ts.isTypeOnlyExportDeclaration);
        return symbol.name === name.name && !typeOnly
          ? declarations.map((text) => `export ${text}`)
          : [...declarations, `export ${typeOnly ? 'type ' : ''}{ ${symbol.name} as ${name.name} };`];
      });
    return section(specifier, lines);
  });
  const augmentations = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap(({ statements }) =>
      statements.filter((statement) => ts.isModuleDeclaration(statement) && ts.isStringLiteral(statement.name)),
    );
  augmentations.forEach(follow);
  const hidden = [...reached].filter((symbol) => !exported.has(symbol)).sort(byName);
  return `${[
    `# ${manifest.name}`,
    'The public API, written by `npm run api:update`.',
    ...sections,
    ...section('Added to other modules', augmentations.map(print).sort()),
    ...section('Named above but not exported', hidden.flatMap(statementsOf).map(print)),
  ].join('\n\n')}\n`;
}
