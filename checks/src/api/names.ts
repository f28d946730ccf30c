// The names in a report, so that one which was released cannot vanish unnoticed.
import ts from 'typescript';

/** The members of an interface or class, with those of what it extends in the same report. */
function membersOf(statement: ts.Statement, report: readonly ts.Statement[]): string[] {
  if (ts.isTypeAliasDeclaration(statement) && ts.isTypeLiteralNode(statement.type)) {
    return statement.type.members.flatMap(({ name }) => name?.getText() ?? []);
  }
  if (!ts.isInterfaceDeclaration(statement) && !ts.isClassDeclaration(statement)) return [];
  const bases = (statement.heritageClauses ?? []).flatMap(({ types }) =>
    types.map((type) => type.expression.getText()),
  );
  return [
    ...statement.members.flatMap(({ name }) => name?.getText() ?? []),
    ...report.filter((other) => bases.includes(namesOf(other)[0])).flatMap((base) => membersOf(base, report)),
  ];
}

function namesOf(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => name.getText());
  if (ts.isExportDeclaration(statement)) {
    return (statement.exportClause as ts.NamedExports).elements.map(({ name }) => name.text);
  }
  return [(statement as ts.DeclarationStatement).name?.text ?? ''];
}

const isType = (statement: ts.Statement): boolean =>
  ts.isInterfaceDeclaration(statement) ||
  ts.isTypeAliasDeclaration(statement) ||
  (ts.isExportDeclaration(statement) && statement.isTypeOnly);

/** Each entry point of a report, each export and each of its members, and what it adds to other modules. */
function namesIn(report: string): Set<string> {
  const sections = Array.from(report.matchAll(/^## (.+)\n+```ts\n([\s\S]*?)^```/gm), ([, title, code]) => ({
    title,
    statements: [...ts.createSourceFile('report.d.ts', code, ts.ScriptTarget.Latest, true).statements],
  }));
  const all = sections.flatMap(({ statements }) => statements);
  const names = new Set<string>();
  const add = (place: string, statement: ts.Statement): void => {
    for (const name of namesOf(statement)) {
      // A class is a type as well, so a type may become one, but a value may not become a mere type.
      names.add(`${place}: ${name}`);
      if (!isType(statement)) names.add(`${place}: ${name}, as a value`);
      const declared = ts.isExportDeclaration(statement)
        ? all.filter((other) => namesOf(other)[0] === name)
        : [statement];
      for (const member of declared.flatMap((each) => membersOf(each, all))) names.add(`${place}: ${name}.${member}`);
    }
  };
  for (const { title, statements } of sections) {
    if (title.startsWith('@')) names.add(title);
    for (const statement of statements) {
      if (statement.getText().startsWith('export ')) add(title, statement);
      else if (ts.isModuleDeclaration(statement)) {
        for (const added of (statement.body as ts.ModuleBlock).statements)
          add(`added to ${statement.name.text}`, added);
      }
    }
  }
  return names;
}

/** The names of the `released` report that the `current` one lacks. */
export function lostNames(released: string, current: string): string[] {
  const kept = namesIn(current);
  return [...namesIn(released)].filter((name) => !kept.has(name));
}
