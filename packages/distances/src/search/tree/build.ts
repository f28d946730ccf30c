// A k-d tree over finite points. Building moves the points themselves, so that every subtree is one run of memory.
import { allocateArray } from '@normkit/core/internal';
import { ALIKE, AXIS, END, LEAF, LINKS, SECOND, START, type Tree } from '@normkit/kernels/internal';

const SAMPLE = 15;
const SUBJECT = 'a search tree';

class Builder {
  links = new Int32Array(0);
  splits = new Float64Array(0);
  nodes = 0;
  depth = 0;
  private readonly picks = new Int32Array(SAMPLE);
  private readonly values = new Float64Array(SAMPLE);
  private seed = 1;

  constructor(
    private readonly points: Float64Array,
    private readonly rows: Int32Array,
    private readonly width: number,
  ) {}

  /** Adds the subtree over the points `start..end`. */
  add(start: number, end: number, depth: number): void {
    const node = this.nodes++;
    if (node === this.splits.length) this.grow();
    this.depth = Math.max(this.depth, depth);
    this.links[LINKS * node + START] = start;
    this.links[LINKS * node + END] = end;
    if (end - start <= LEAF) return;
    const axis = this.chooseAxis(start, end);
    this.links[LINKS * node + AXIS] = axis;
    if (axis === ALIKE) return void this.rows.subarray(start, end).sort();
    // The median of a sample halves the points nearly enough, in one pass. Equal points never part.
    const values = this.sortedSample(axis);
    const split = values[SAMPLE >> 1];
    const middle = this.partition(start, end, axis, split, split === values[0]);
    this.splits[node] = split;
    this.add(start, middle, depth + 1);
    this.links[LINKS * node + SECOND] = this.nodes;
    this.add(middle, end, depth + 1);
  }

  private grow(): void {
    const { links, splits } = this;
    const room = 2 * splits.length + Math.ceil((4 * this.rows.length) / LEAF) + 1;
    this.links = allocateArray(Int32Array, LINKS * room, SUBJECT);
    this.splits = allocateArray(Float64Array, room, SUBJECT);
    this.links.set(links);
    this.splits.set(splits);
  }

  /** Picks a sample that is not all one point, and gives the axis along which it spreads most. */
  private chooseAxis(start: number, end: number): number {
    const { points, width, picks } = this;
    const step = (end - start) / SAMPLE;
    for (let i = 0; i < SAMPLE; i++) {
      // At random within even steps, so that neither sorted nor periodic points mislead it.
      this.seed = (Math.imul(this.seed, 1664525) + 1013904223) | 0;
      picks[i] = start + Math.floor((i + (this.seed >>> 16) / 65536) * step);
    }
    let best = ALIKE;
    for (let axis = 0, widest = 0; axis < width; axis++) {
      let least = Infinity;
      let most = -Infinity;
      for (let i = 0; i < SAMPLE; i++) {
        const value = points[picks[i] * width + axis];
        if (value < least) least = value;
        if (value > most) most = value;
      }
      if (most - least <= widest) continue;
      widest = most - least;
      best = axis;
    }
    for (let point = start; best === ALIKE && point < end; point++) {
      picks[0] = point;
      for (let axis = 0; axis < width; axis++) {
        if (points[point * width + axis] !== points[picks[1] * width + axis]) best = axis;
      }
    }
    return best;
  }

  private sortedSample(axis: number): Float64Array {
    const { points, width, picks, values } = this;
    for (let i = 0; i < SAMPLE; i++) {
      const value = points[picks[i] * width + axis];
      let slot = i;
      for (; slot > 0 && values[slot - 1] > value; slot--) values[slot] = values[slot - 1];
      values[slot] = value;
    }
    return values;
  }

  /** Moves the points below `split` to the front, with those at it if `inclusive`, and gives where the others start. */
  private partition(start: number, end: number, axis: number, split: number, inclusive: boolean): number {
    const { points, rows, width } = this;
    const equal = +inclusive;
    let middle = start;
    // Swapping every point costs less than the branch, which no processor could predict.
    for (let point = start; point < end; point++) {
      const value = points[point * width + axis];
      for (let from = point * width, to = middle * width, stop = from + width; from < stop; from++, to++) {
        const moved = points[from];
        points[from] = points[to];
        points[to] = moved;
      }
      const row = rows[point];
      rows[point] = rows[middle];
      rows[middle] = row;
      middle += +(value < split) | (+(value === split) & equal);
    }
    return middle;
  }
}

/** Each node's box, from the leaves up. */
function boxesOf(points: Float64Array, width: number, links: Int32Array): Float64Array {
  const boxes = allocateArray(Float64Array, (2 * width * links.length) / LINKS, SUBJECT);
  for (let node = links.length / LINKS - 1; node >= 0; node--) {
    const second = links[LINKS * node + SECOND];
    const end = links[LINKS * node + END] * width;
    for (let axis = 0; axis < width; axis++) {
      const at = 2 * (node * width + axis);
      let least = second ? Math.min(boxes[at + 2 * width], boxes[2 * (second * width + axis)]) : Infinity;
      let most = second ? Math.max(boxes[at + 2 * width + 1], boxes[2 * (second * width + axis) + 1]) : -Infinity;
      for (let i = links[LINKS * node + START] * width + axis; !second && i < end; i += width) {
        if (points[i] < least) least = points[i];
        if (points[i] > most) most = points[i];
      }
      boxes[at] = least;
      boxes[at + 1] = most;
    }
  }
  return boxes;
}

/** The tree over the finite, row-major `points`, which came from `rows`. It takes over both arrays. */
export function buildTree(points: Float64Array, rows: Int32Array, width: number): Tree {
  const builder = new Builder(points, rows, width);
  builder.add(0, rows.length, 1);
  const { nodes, depth } = builder;
  const links = builder.links.slice(0, LINKS * nodes);
  const splits = builder.splits.slice(0, nodes);
  return { width, points, rows, links, splits, boxes: boxesOf(points, width, links), depth };
}
