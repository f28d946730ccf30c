import type { Floats } from '@normkit/kernels';
import type { Complex } from '../protocol/element.js';
import type { Operand } from '../protocol/operand.js';
import type { Tensor } from '../protocol/tensor.js';
import { allocate } from '../support/allocate.js';
import { describe, NormkitError, showList } from '../support/errors.js';
import { isObject } from '../support/probing.js';
import { BLOCK, borrow, release } from '../support/scratch.js';
import { registeredAdapter } from './values/adapters.js';
import { multiply, subtract } from './values/arithmetic.js';
import { asComplex, isElement, isOpaque, magnitudeOf, type Scalar, toScalar } from './values/elements.js';
import { refuseHostValue } from './values/hosts.js';
import { isTensor, packedTensor } from './values/tensor.js';
import { walkable } from './values/walk.js';
import { narrow, SMALLEST_NORMAL, type Wide, widen } from './values/wide.js';
import type { Grid } from './views/grid.js';
import { sizeOf } from './views/shape.js';
import { isList } from './views/store.js';

const UNWEIGHTED: readonly Grid[] = [];

function badElement(grid: Grid, position: number, complaint: string): NormkitError {
  const element = grid.element(position);
  const subject = `The element at index ${showList(grid.locate(position))}`;
  if (isList(element) || isTensor(element) || registeredAdapter(element)) {
    return new NormkitError('RAGGED', `${subject} is a container. Make all rows alike, without cycles.`);
  }
  if (!isElement(element)) refuseHostValue(element, subject);
  return new NormkitError('BAD_ELEMENT', `${subject} is ${describe(element)}, ${complaint}.`);
}

const NOT_A_NUMBER = 'not a number. Convert it, or add its type with registerElement';

function scalarOf(element: unknown, grid: Grid, position: number): Scalar {
  const scalar = toScalar(element);
  if (scalar === undefined) throw badElement(grid, position, NOT_A_NUMBER);
  return scalar;
}

// biome-ignore format: four at a time share the cost of the loop
function subtractFrom(out: Float64Array, start: number, other: Float64Array): void {
  const { length } = other;
  let i = 0, at = start | 0;
  for (; i + 4 <= length; i += 4, at += 4) {
    out[at] -= other[i]; out[at + 1] -= other[i + 1]; out[at + 2] -= other[i + 2]; out[at + 3] -= other[i + 3];
  }
  while (i < length) out[at++] -= other[i++];
}

/** The one kind of {@link Operand}: `(a − b) · weights` over grids of one shape, never built in memory. */
export class Expression implements Operand {
  readonly shape: readonly number[];
  readonly size: number;
  readonly sparse: boolean;

  constructor(
    readonly a: Grid,
    readonly b?: Grid,
    readonly weights: readonly Grid[] = UNWEIGHTED,
  ) {
    this.shape = a.shape;
    this.size = sizeOf(a.shape);
    this.sparse = a.store.skipUnstored !== undefined && (b === undefined || b.store.skipUnstored !== undefined);
  }

  /** Whether this is just the elements of `a`. */
  get plain(): boolean {
    return this.b === undefined && this.weights.length === 0;
  }

  /** The same expression over changed grids. */
  mapGrids(change: (grid: Grid) => Grid): Expression {
    return new Expression(change(this.a), this.b && change(this.b), this.weights.map(change));
  }

  /** This expression multiplied elementwise by a grid of its shape. */
  times(weights: Grid): Expression {
    return new Expression(this.a, this.b, [...this.weights, weights]);
  }

  /** The element at a position, in a form to compute with. Only the whole product is rounded to a double's range. */
  scalar(position: number): Scalar {
    let product = this.difference(position);
    for (let i = 0; i < this.weights.length && product !== 0; i++) {
      product = multiply(product, this.weights[i].element(position) as Scalar);
      const size = magnitudeOf(product);
      if (!(size >= SMALLEST_NORMAL && size < Infinity)) return narrow(this.wide(position));
    }
    return product;
  }

  /** The element at a position, however large or small. */
  wide(position: number): Wide {
    const difference = this.difference(position);
    const overflowed = this.b !== undefined && magnitudeOf(difference) === Infinity;
    let product = overflowed ? widen(this.difference(position, 0.25), 2) : widen(difference, 0);
    for (const weights of this.weights) {
      const [weight, exponent] = widen(weights.element(position) as Scalar, product[1]);
      product = widen(multiply(product[0], weight), exponent);
    }
    return product;
  }

  private difference(position: number, factor = 1): Scalar {
    const { a, b } = this;
    const first = a.element(position);
    const x = scalarOf(first, a, position);
    if (b === undefined) return x;
    const second = b.element(position);
    const y = scalarOf(second, b, position);
    const difference = subtract(first, second, x, y);
    if (difference === undefined) throw badElement(a, position, `from which ${describe(second)} cannot be subtracted`);
    if (factor === 1 || isOpaque(x) || isOpaque(y)) return difference;
    const [left, right] = [multiply(x, factor), multiply(y, factor)];
    return subtract(left, right, left, right) as Scalar;
  }

  /** Fills `out` from position `start` if all is plain numbers and no product leaves their range. Tells whether so. */
  gather(start: number, out: Float64Array): boolean {
    if (!this.a.gather(start, out)) return false;
    if (this.plain) return true;
    const scratch = borrow();
    let done = true;
    for (let at = 0; done && at < out.length; at += BLOCK) {
      const other = scratch.first(Math.min(BLOCK, out.length - at));
      if (this.b) {
        done = this.b.gather(start + at, other);
        subtractFrom(out, at, other);
      }
      for (const weights of this.weights) {
        done &&= weights.gather(start + at, other);
        for (let i = 0; done && i < other.length; i++) {
          const value = out[at + i];
          out[at + i] = value * other[i];
          const size = Math.abs(out[at + i]);
          done = size < Infinity && (size >= SMALLEST_NORMAL || value === 0 || other[i] === 0);
        }
      }
    }
    release(scratch);
    return done;
  }

  /** Fills `out` with the elements' sizes from `start`, of either sign. False if any may have underflowed. */
  readSizes(start: number, out: Float64Array): boolean {
    if (this.gather(start, out)) return true;
    for (let i = 0; i < out.length; i++) out[i] = magnitudeOf(this.scalar(start + i));
    return false;
  }

  read(start: number, out: Float64Array): void {
    this.checkRange(start, out.length);
    if (!this.gather(start, out)) for (let i = 0; i < out.length; i++) out[i] = this.real(start + i);
  }

  /** The element at a position, which must be real. */
  real(position: number): number {
    const scalar = this.scalar(position);
    if (typeof scalar === 'number') return scalar;
    throw badElement(this.a, position, 'but only real numbers can be used here');
  }

  value(position: number): number | Complex {
    this.checkRange(position, 1);
    const scalar = this.scalar(position);
    if (isOpaque(scalar)) throw badElement(this.a, position, 'but only real and complex numbers can be used here');
    return scalar;
  }

  element(position: number): unknown {
    if (!this.plain) return this.value(position);
    this.checkRange(position, 1);
    const element = this.a.element(position);
    if (typeof element !== 'number' && !isElement(element)) throw badElement(this.a, position, NOT_A_NUMBER);
    return element;
  }

  get(...index: number[]): number {
    const { shape } = this;
    if (index.length !== shape.length || index.some((i, axis) => !(Number.isInteger(i) && i >= 0 && i < shape[axis]))) {
      throw new NormkitError('BAD_VIEW', `Index ${showList(index)} is outside shape ${showList(shape)}.`);
    }
    return this.real(index.reduce((position, i, axis) => position * shape[axis] + i, 0));
  }

  private checkRange(start: number, count: number): void {
    if (Number.isInteger(start) && start >= 0 && start + count <= this.size) return;
    throw new NormkitError('BAD_VIEW', `Cannot read ${count} from position ${start} of ${this.size} elements.`);
  }

  floats(start = 0, count: number = this.size - start): Floats | undefined {
    this.checkRange(start, count);
    return this.plain ? this.a.floats(start, count) : undefined;
  }

  toTensor(): Tensor<Float64Array> {
    const { size, shape } = this;
    let data = allocate(size);
    if (size === 0 || this.gather(0, data)) return walkable(packedTensor(data, shape));
    let complex = false;
    for (let position = 0; position < size; position++) {
      const value = this.value(position);
      if (complex) ({ re: data[2 * position], im: data[2 * position + 1] } = asComplex(value));
      else if (typeof value === 'number') data[position] = value;
      // The first complex element starts the copy over.
      else [complex, data, position] = [true, allocate(2 * size), -1];
    }
    return walkable(packedTensor(data, shape, complex));
  }

  forEachStored(visit: (position: number) => void): void {
    const { a, b, size } = this;
    let inA = a.nextStored(0, size);
    let inB = b ? b.nextStored(0, size) : size;
    for (let position = Math.min(inA, inB); position < size; position = Math.min(inA, inB)) {
      visit(position);
      if (inA === position) inA = a.nextStored(position + 1, size);
      if (b && inB === position) inB = b.nextStored(position + 1, size);
    }
  }

  permute(axes: readonly number[]): Expression {
    const shape = axes.map((axis) => this.shape[axis]);
    return this.mapGrids((grid) => grid.pick(axes, shape));
  }

  slice(position: number, leadingAxes = 1): Expression {
    const shape = this.shape.slice(leadingAxes);
    const start = position * sizeOf(shape);
    this.checkRange(start, sizeOf(shape));
    return this.mapGrids((grid) =>
      grid.with(shape, grid.strides.slice(leadingAxes), start ? grid.address(start) : grid.offset),
    );
  }

  /** The axes from slowest to fastest in memory. Sparse storage decides, being the dearer to walk across. */
  storageOrder(): number[] {
    const { a, b = a } = this;
    const deciding = [a, b].filter(({ store }) => store.skipUnstored);
    // Two of a kind have an equal say, so that swapping them leaves the order, and with it every rounding, as it is.
    const [first, second = first] = deciding.length > 0 ? deciding : [a, b];
    // An axis that repeats or has one element costs nothing wherever it stands, so it goes outermost.
    const spacing = (axis: number): number =>
      (this.shape[axis] > 1 && Math.abs(first.strides[axis]) + Math.abs(second.strides[axis])) || Number.MAX_VALUE;
    return [...this.shape.keys()].sort((x, y) => spacing(y) - spacing(x));
  }

  /** The same elements, ordered so that reading walks memory forwards. */
  inStorageOrder(): Expression {
    const { a, b = a, size } = this;
    return a.run === size && b.run === size ? this : this.permute(this.storageOrder());
  }
}

/** Whether `value` is an operand, from any installed copy of the core. */
export function isExpression(value: unknown): value is Expression {
  return isObject(value) && 'inStorageOrder' in value && typeof value.inStorageOrder === 'function';
}
