// Writes the AssemblyScript that picks a term's loops by its code, so that a term without a class fails the build.
import { mkdirSync, writeFileSync } from 'node:fs';
import { classOf, TERM_NAMES, type TermName, termRow } from '../src/terms.js';

/** The condition and the type arguments of each way in which a term is compiled. */
function variantsOf(name: TermName, withNarrow: boolean): [condition: string, types: string][] {
  const { narrow, periodic } = termRow(name);
  if (name === 'bits') return [['true', 'f32, Plain']];
  if (periodic) return [['true', 'f64, Periodic']];
  const wide: [string, string][] = [
    ['weighted', 'f64, Weighted'],
    ['true', 'f64, Plain'],
  ];
  return narrow && withNarrow ? [['narrow', 'f32, Plain'], ...wide] : wide;
}

function dispatch(withNarrow: boolean, statement: (name: TermName, types: string) => string): string {
  const cases = TERM_NAMES.map((name, code) => {
    const choices = variantsOf(name, withNarrow).map(
      ([condition, types]) => `if (${condition}) { ${statement(name, `${classOf(name)}, ${types}`)} }`,
    );
    return `    case ${code}: ${choices.join(' else ')} break;`;
  });
  return `  switch (term) {\n${cases.join('\n')}\n  }`;
}

/** Writes assembly/generated/. */
export function writeTermDispatch(): void {
  const imports = `import { ${TERM_NAMES.map(classOf).join(', ')} } from '../terms';
import { Periodic, Plain, Weighted } from '../summing';`;
  mkdirSync('assembly/generated', { recursive: true });
  writeFileSync(
    'assembly/generated/batch.ts',
    `${imports}
import { useLine, useTile } from '../batch/loops';
export function chooseLoops(term: i32, narrow: bool, weighted: bool): void {
${dispatch(true, (name, types) => `${termRow(name).heavy ? 'useLine' : 'useTile'}<${types}>();`)}
}
`,
  );
  writeFileSync(
    'assembly/generated/lines.ts',
    `${imports}
import { Line, lineOf } from '../line';
export function lineFor(term: i32, weighted: bool): Line | null {
${dispatch(false, (_, types) => `return lineOf<${types}>();`)}
  return null;
}
`,
  );
}
