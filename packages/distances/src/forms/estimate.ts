// One pair by its form.
import type { Floats, Form, Operand } from '@normkit/core';
import { forEachBlockPair, sumError } from '@normkit/core/internal';
import { powerSum } from '@normkit/kernels';
import {
  type LineRecipe,
  MAX_LINE,
  MAX_LINE_TERMS,
  ROW_STEPS,
  sumLine,
  TERM_NAMES,
  type TermName,
  termRow,
} from '@normkit/kernels/internal';
import { againstVector } from './against-vector.js';
import { type DeclaredForm, floorOf, inverseLength, knownTerm, outcomeOf } from './form.js';

/** What is known of each row, and then the sum of each term. */
const sums = /* @__PURE__ */ new Float64Array(2 + MAX_LINE_TERMS);

/** Visits two values in matching blocks, and tells whether all their elements were plain numbers. */
type Blocks = (visit: (x: Floats, y: Floats) => void) => boolean;

function blocksOf(a: Operand, b: Operand): Blocks {
  return (visit) => {
    let arePlain = true;
    forEachBlockPair(a, b, visit, () => {
      arePlain = false;
    });
    return arePlain;
  };
}

function oneBlock(x: Floats, y: Floats): Blocks {
  return (visit) => {
    visit(x, y);
    return true;
  };
}

/** The sum of each side's magnitudes. */
function wholesOf(blocks: Blocks): number[] {
  const [totals, errors] = [
    [0, 0],
    [0, 0],
  ];
  blocks((...sides) => {
    for (const [i, side] of sides.entries()) {
      const sum = powerSum(1, side);
      errors[i] += sumError(totals[i], sum);
      totals[i] += sum;
    }
  });
  return totals.map((total, i) => total + errors[i] || NaN);
}

/** Fills `sums` for values of any length, and tells whether both suit the step. Weights need one block. */
function sumPieces(form: DeclaredForm, recipe: LineRecipe, blocks: Blocks): boolean {
  const wholes = form.step === 'shares' || form.step === 'roots' ? wholesOf(blocks) : [];
  const keepsLargest = [0, 0, ...recipe.terms].map((code, i) => i >= 2 && TERM_NAMES[code] === 'largest');
  const [totals, errors] = [keepsLargest.map(() => 0), keepsLargest.map(() => 0)];
  let suits = true;
  const arePlain = blocks((x, y) => {
    for (let at = 0; suits && at < x.length; at += MAX_LINE) {
      const end = at + MAX_LINE;
      sums.fill(0).set(wholes);
      suits = sumLine(recipe, x.subarray(at, end), y.subarray(at, end), form.weights?.subarray(at, end), sums);
      for (const [i, isLargest] of keepsLargest.entries()) {
        if (!isLargest) errors[i] += sumError(totals[i], sums[i]);
        totals[i] = isLargest ? Math.max(totals[i], sums[i]) : totals[i] + sums[i];
      }
    }
  });
  sums.set(totals.map((total, i) => total + errors[i]));
  return suits && arePlain;
}

// Fewer elements are measured as soon by a definition.
const LEAST_STREAMED = 256;

// A map needs whole rows, and no measure may allocate in proportion to its input.
const LONGEST_MAPPED = 65536;

/** Gives a vector's image under a map, in a buffer that is used again. */
function mapper(map: (row: Float64Array) => void): (x: Floats) => Float64Array {
  let copy = new Float64Array(0);
  return (x) => {
    if (copy.length !== x.length) copy = new Float64Array(x.length);
    copy.set(x);
    map(copy);
    return copy;
  };
}

/** A form's ways to measure one pair. It has none if it pays only over many. */
export function estimatorsOf(form: DeclaredForm): Pick<Form, 'estimate' | 'estimateOperands' | 'against'> {
  const { map, term, secondTerm, outcome, weights, size, finish } = form;
  if (form.embedding || term === 'bits') return { estimate: undefined };
  const terms: TermName[] = secondTerm ? [term, secondTerm] : [term];
  // A root of each element pays only if it serves many pairs.
  const fusesRoots = form.step === 'roots' && term === 'squares' && !secondTerm && !form.known;
  if (fusesRoots) terms[0] = 'rootGaps';
  // Any step refuses a NaN. Otherwise the gaps show one that a term has stepped over.
  if (!form.step && terms.some((name) => termRow(name).blind)) terms.push('magnitudes');
  const last = 1 + terms.length;
  const recipe: LineRecipe = {
    step: ROW_STEPS.indexOf(fusesRoots ? 'shares' : form.step),
    terms: terms.map((name) => TERM_NAMES.indexOf(name)),
    known: TERM_NAMES.indexOf(knownTerm(form) as TermName),
    power: form.power ?? 0,
  };
  const floor = floorOf(form);
  const pair = { sum: NaN, second: NaN, x: NaN, y: NaN, size: NaN };

  function estimate(x: Floats, y: Floats): number {
    const { length } = x;
    if (length === 0 || (weights && weights.length !== length)) return NaN;
    sums[0] = 0;
    sums[1] = 0;
    const suits = length <= MAX_LINE ? sumLine(recipe, x, y, weights, sums) : sumPieces(form, recipe, oneBlock(x, y));
    return suits ? conclude(length) : NaN;
  }

  // Blocks come in the order of storage, which weights do not follow, and without the zeros of sparse storage.
  const streams = !weights && terms.every((name) => termRow(name).of(0, 0, 1) === 0);
  const estimateOperands = (x: Operand, y: Operand): number =>
    x.size >= LEAST_STREAMED && sumPieces(form, recipe, blocksOf(x, y)) ? conclude(x.size) : NaN;

  function conclude(length: number): number {
    let extent = 0;
    for (let i = 0; i <= last; i++) extent += Math.abs(sums[i]);
    if (!(extent < Infinity && (Math.abs(sums[2]) >= floor || outcome === 'cosine'))) return NaN;
    const scale = outcome === 'cosine' ? inverseLength(sums[0], floor) * inverseLength(sums[1], floor) : 1;
    const value = outcomeOf(outcome, sums[2], scale);
    if (!finish || Number.isNaN(value)) return value;
    pair.sum = value;
    pair.second = sums[3];
    pair.x = sums[0];
    pair.y = sums[1];
    pair.size = size ?? length;
    return +finish(pair);
  }

  if (!map) {
    const against = againstVector(form, recipe, sums, conclude);
    return { estimate, estimateOperands: streams ? estimateOperands : undefined, against };
  }
  const [first, second] = [mapper(map), mapper(map)];
  return { estimate: (x, y) => (x.length <= LONGEST_MAPPED ? estimate(first(x), second(y)) : NaN) };
}
