// Writes the loop of a cell. Each is compiled by itself, so it meets one container only, as a user's own would.
import { type Container, HOSTS } from './containers.js';
import type { Formula } from './formulas.js';

/** What a loop measures: `a` alone, `a` against its like `b`, or each row of `a` against the plain vector `b`. */
export type Operands = 'one' | 'paired' | 'vector';

/** What a loop is written from. */
export interface Parts {
  readonly formula: Formula;
  readonly container: Container;
  readonly operands: Operands;
}

/** A compiled loop over `H` rows of `W` elements. */
export type Loop = (a: unknown, b: unknown, weights: Float64Array, H: number, W: number) => unknown;

const VALUES = ['a', 'b', 'c', 'd', 'e'];

const of = (value: string, statement: string): string => statement.replaceAll('@', value);
const imaginary = (at: string): string => at.replace(/]$/, ' + 1]');
const inVariables = (statements: string): string => statements.replace(/\$(\w)/g, 'sum_$1');
const inArrays = (statements: string): string => statements.replace(/\$(\w)/g, 'sums_$1[j]');
const usedBy = ({ result, passes }: Formula): string[] =>
  VALUES.filter((name) => `${passes}${result}`.includes(`$${name}`));
const startOf = (formula: Formula): string =>
  usedBy(formula)
    .map((name) => `let sum_${name} = 0;`)
    .join(' ');
const lineOf = ({ line }: Container, value: string, i = 'i'): string =>
  `const ${of(value, `@line = ${line}`).replace(/\bi\b/g, i)};`;

function linesOf({ container, operands }: Parts): string {
  return lineOf(container, 'a') + (operands === 'paired' ? lineOf(container, 'b') : '');
}

/** Runs `body` for each element of the current line. `place` is its position in the measured slice. */
function overLine({ container: { at, elements }, operands }: Parts, pass: string, place: string): string {
  const body = /\bw\b/.test(pass) ? `const w = weights[${place}]; ${pass}` : pass;
  const paired = operands === 'paired';
  const y = paired ? of('b', at) : operands === 'vector' ? `b[${place}]` : '0';
  const pair = `const x = ${of('a', at)}, y = ${y};`;
  if (elements === 'complex') {
    const im = `const im = ${of('a', imaginary(at))} - ${paired ? imaginary(y) : 0};`;
    return `for (let j = 0; j < L; j++) { ${pair} ${im} const q = (x - y) * (x - y) + im * im, m = Math.sqrt(q); ${body} }`;
  }
  const step = `const m = Math.abs(x - y), q = (x - y) * (x - y); ${body}`;
  if (elements !== 'sparse') return `for (let j = 0; j < L; j++) { ${pair} ${step} }`;
  if (operands === 'one') return `for (let k = aline; k < aend; k++) { const j = arows[k]; ${pair} ${step} }`;
  if (operands === 'vector') {
    return `for (let j = 0, k = aline; j < L; j++) { const x = k < aend && arows[k] === j ? adata[k++] : 0, y = ${y}; ${step} }`;
  }
  return `for (let k = aline, l = bline; k < aend || l < bend; ) {
    const j = Math.min(k < aend ? arows[k] : L, l < bend ? brows[l] : L);
    const x = k < aend && arows[k] === j ? adata[k++] : 0, y = l < bend && brows[l] === j ? bdata[l++] : 0; ${step} }`;
}

function overAll(parts: Parts, pass: string, place: string): string {
  return `for (let i = 0; i < lines; i++) { ${linesOf(parts)} ${overLine(parts, pass, place)} }`;
}

const isAlongLines = ({ columnMajor }: Container, axis: number): boolean => axis === (columnMajor ? 0 : 1);

/** Statements that leave one result per slice along `axis` in `out`. */
export function alongAxis(parts: Parts, axis: number): string {
  const { formula } = parts;
  if (isAlongLines(parts.container, axis)) {
    const passes = formula.passes.map((pass) => overLine(parts, pass, 'j')).join('');
    return inVariables(`const n = L, out = new Float64Array(lines);
      for (let i = 0; i < lines; i++) { ${linesOf(parts)} ${startOf(formula)} ${passes} out[i] = ${formula.result}; }`);
  }
  const arrays = usedBy(formula).map((name) => `const sums_${name} = new Float64Array(L);`);
  return inArrays(`${arrays.join('')} const n = lines, out = sums_a;
    ${formula.passes.map((pass) => overAll(parts, pass, 'i')).join('')}
    for (let j = 0; j < L; j++) out[j] = ${formula.result};`);
}

/** Statements that leave the result for the whole in `out`. */
export function overWhole(parts: Parts): string {
  const { formula } = parts;
  if (formula.largestAlong !== undefined) {
    return `let out = 0; { ${alongAxis(parts, formula.largestAlong).replace(/\bout\b/g, 'each')}
      for (let k = 0; k < each.length; k++) if (each[k] > out) out = each[k]; }`;
  }
  const passes = formula.passes.map((pass) => overAll(parts, pass, 'j')).join('');
  return inVariables(`const n = H * W; ${startOf(formula)} ${passes} const out = ${formula.result};`);
}

/** Statements that divide `a` by the norms in `out`, in place or into a copy, and return the result. */
export function dividing({ container }: Parts, axis: number | undefined, inPlace: boolean): string {
  const { at, elements, blank, data } = container;
  const divisor = axis === undefined ? 'out' : isAlongLines(container, axis) ? 'out[i]' : 'out[j]';
  const places = elements === 'complex' ? [at, imaginary(at)] : [at];
  const writes = places.map((place) => `${of('c', place)} = ${of('a', place)} / (${divisor} || 1);`).join('');
  const walk =
    elements === 'sparse' ? 'let k = aline; k < aend; k++) { const j = arows[k];' : 'let j = 0; j < L; j++) {';
  return `const c = ${inPlace ? 'a' : blank}, ${of('c', `@data = ${data}`)};
    for (let i = 0; i < lines; i++) { ${lineOf(container, 'a')} ${lineOf(container, 'c')} for (${walk} ${writes} } }
    return c;`;
}

/** Statements that leave the distance of each row of `a` to each row of `b` in `out`. */
export function allPairs(parts: Parts): string {
  const { formula, container } = parts;
  const passes = formula.passes.map((pass) => overLine(parts, pass, 'j')).join('');
  return inVariables(`const n = L, out = new Float64Array(lines * lines);
    for (let i = 0; i < lines; i++) { ${lineOf(container, 'a')}
      for (let other = 0; other < lines; other++) { ${lineOf(container, 'b', 'other')}
        ${startOf(formula)} ${passes} out[i * lines + other] = ${formula.result}; } }`);
}

/** Compiles statements. The title keeps V8 from sharing what it learns between loops of the same text. */
export function compile(title: string, { container, operands }: Parts, statements: string): Loop {
  const values = operands === 'paired' ? ['a', 'b'] : ['a'];
  const source = `// ${title}
    const { ${Object.keys(HOSTS)} } = hosts;
    return (a, b, weights, H, W) => {
      const lines = ${container.columnMajor ? 'W, L = H' : 'H, L = W'};
      ${values.map((value) => of(value, `const @data = ${container.data};`)).join('')}
      ${statements}
      return out;
    };`;
  return new Function('hosts', source)(HOSTS);
}
