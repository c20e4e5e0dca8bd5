import type { Buffers } from '../search/buffers.ts';

/** Farther than any mark, in metres. It stands in for a mark where none is known, which spares the sweeps a test. */
const NOWHERE = 1e9;
const X = 0;
const Y = 1;
const VALUE = 2;
const SQUARED = 3;
const WORDS = 4;

/** For each node of a grid, the nearest of some points, called marks, and the value that was given with that mark. */
export class NearestMarks {
  /** The metres of the grid's columns and rows. */
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;
  private readonly marks: Float32Array;

  constructor(xs: Float64Array, ys: Float64Array, buffers: Buffers) {
    this.xs = xs;
    this.ys = ys;
    this.marks = buffers.take(Float32Array, WORDS * xs.length * ys.length);
    this.marks.set([NOWHERE, NOWHERE, Number.POSITIVE_INFINITY, NOWHERE ** 2]);
    for (let filled = WORDS; filled < this.marks.length; filled *= 2) this.marks.copyWithin(filled, 0, filled);
  }

  /** From a position to a node's mark. Where no mark is known, that is very far and the value is `Infinity`. */
  metresTo(node: number, x: number, y: number): number {
    const across = x - this.marks[WORDS * node + X];
    const up = y - this.marks[WORDS * node + Y];
    return Math.sqrt(across * across + up * up);
  }

  valueAt(node: number): number {
    return this.marks[WORDS * node + VALUE];
  }

  /** Makes the mark at `x`, `y` the nearest mark of one node, if it is nearer than the node's present one. */
  offer(column: number, row: number, x: number, y: number, value: number): void {
    const { marks, xs } = this;
    const at = WORDS * (row * xs.length + column);
    const across = xs[column] - x;
    const up = this.ys[row] - y;
    const squared = across * across + up * up;
    if (squared >= marks[at + SQUARED]) return;
    marks[at + X] = x;
    marks[at + Y] = y;
    marks[at + VALUE] = value;
    marks[at + SQUARED] = squared;
  }

  /** Passes marks between neighbouring nodes, in one sweep north and one south: Danielsson's distance transform. */
  propagate(): void {
    const columns = this.xs.length;
    for (let row = 1; row < this.ys.length; row++) {
      this.inherit(row, 0, columns, 1, -columns);
      this.inherit(row, 1, columns, 1, -1);
      this.inherit(row, columns - 2, -1, -1, 1);
    }
    for (let row = this.ys.length - 2; row >= 0; row--) {
      this.inherit(row, 0, columns, 1, columns);
      this.inherit(row, 1, columns, 1, -1);
      this.inherit(row, columns - 2, -1, -1, 1);
    }
  }

  /** Offers some nodes of a row, in turn, the mark of the node `neighbour` places on. */
  private inherit(row: number, first: number, end: number, step: number, neighbour: number): void {
    const { marks, xs } = this;
    const y = this.ys[row];
    let at = WORDS * (row * xs.length + first);
    for (let column = first; column !== end; column += step, at += WORDS * step) {
      const from = at + WORDS * neighbour;
      const markX = marks[from + X];
      const markY = marks[from + Y];
      const squared = (xs[column] - markX) * (xs[column] - markX) + (y - markY) * (y - markY);
      if (squared >= marks[at + SQUARED]) continue;
      marks[at + X] = markX;
      marks[at + Y] = markY;
      marks[at + VALUE] = marks[from + VALUE];
      marks[at + SQUARED] = squared;
    }
  }
}
