import ts from 'typescript';

const CLAIM = /^\s*\/\/ =>(.*)/;

/** Turns each `expression; // => literal` into a call of claims.ts. It throws on a claim that would go untested. */
export function instrument(code: string): string {
  const source = ts.createSourceFile('program.ts', code, ts.ScriptTarget.Latest, true);
  const lineAt = (position: number): number => source.getLineAndCharacterOfPosition(position).line + 1;
  const claims: { line: number; statement: ts.ExpressionStatement; literal: string }[] = [];
  const visit = (node: ts.Node): void => {
    ts.forEachChild(node, visit);
    if (!ts.isExpressionStatement(node)) return;
    const literal = CLAIM.exec(code.slice(node.end).split('\n', 1)[0])?.[1];
    if (literal !== undefined) claims.push({ line: lineAt(node.end), statement: node, literal });
  };
  visit(source);

  const lines = claims.map(({ line }) => line);
  const stray = code.split('\n').findIndex((text, index) => text.includes('// =>') && !lines.includes(index + 1));
  if (stray >= 0) throw new Error(`line ${stray + 1}: '// =>' must follow an expression statement`);

  const edits = claims.flatMap(({ line, statement: { expression }, literal }): [number, string][] => [
    [expression.getStart(), `$claim(${line}, (`],
    [expression.end, `), (${literal}))`],
  ]);
  let text = code;
  for (const [at, insertion] of edits.sort(([a], [b]) => b - a)) text = text.slice(0, at) + insertion + text.slice(at);
  return `$expectClaims(${JSON.stringify(lines)}); ${text}`;
}
