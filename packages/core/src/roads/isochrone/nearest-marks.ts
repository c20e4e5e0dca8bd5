import type { Buffers } from '../search/buffers.ts';
import type { Grid } from './grid.ts';

/** Farther than any mark, in metres. It stands in for a mark where none is known, which spares the sweeps a test. */
const NOWHERE = 1e9;
const [X, Y, VALUE, SQUARED, WORDS] = [0, 1, 2, 3, 4];

/** For each node of a grid, the nearest of some points, called marks, and the value that was given with that mark. */
export class NearestMarks {
  private readonly grid: Grid;
  private readonly marks: Float32Array;

  constructor(grid: Grid, buffers: Buffers) {
    this.grid = grid;
    this.marks = buffers.take(Float32Array, WORDS * grid.nodeCount);
    this.clear();
  }

  clear(): void {
    const { marks } = this;
    for (let at = 0; at < marks.length; at += WORDS) {
      marks[at + X] = marks[at + Y] = NOWHERE;
      marks[at + VALUE] = Number.POSITIVE_INFINITY;
      marks[at + SQUARED] = NOWHERE ** 2;
    }
  }

  /** Where no mark is known, that is very far and the value is `Infinity`. */
  metresFrom(node: number): number {
    return Math.sqrt(this.marks[WORDS * node + SQUARED]);
  }

  valueAt(node: number): number {
    return this.marks[WORDS * node + VALUE];
  }

  /** Makes the mark at `x`, `y` the nearest mark of one node, if it is nearer than the node's present one. */
  offer(column: number, row: number, x: number, y: number, value: number): void {
    const { marks, grid } = this;
    const at = WORDS * (row * grid.columns + column);
    const across = grid.x.metres[column] - x;
    const up = grid.y.metres[row] - y;
    const squared = across * across + up * up;
    if (squared >= marks[at + SQUARED]) return;
    marks[at + X] = x;
    marks[at + Y] = y;
    marks[at + VALUE] = value;
    marks[at + SQUARED] = squared;
  }

  /** Passes marks between neighbouring nodes, in one sweep north and one south: Danielsson's distance transform. */
  propagate(): void {
    const { rows, columns } = this.grid;
    const sweep = (row: number, rowBefore: number): void => {
      this.inherit(row, 0, columns, 1, (rowBefore - row) * columns);
      this.inherit(row, 1, columns, 1, -1);
      this.inherit(row, columns - 2, -1, -1, 1);
    };
    for (let row = 1; row < rows; row++) sweep(row, row - 1);
    for (let row = rows - 2; row >= 0; row--) sweep(row, row + 1);
  }

  /** Offers some nodes of a row, in turn, the mark of the node `neighbour` places on. */
  private inherit(row: number, first: number, end: number, step: number, neighbour: number): void {
    const { marks, grid } = this;
    const xs = grid.x.metres;
    const y = grid.y.metres[row];
    for (
      let column = first, at = WORDS * (row * grid.columns + first);
      column !== end;
      column += step, at += WORDS * step
    ) {
      const from = at + WORDS * neighbour;
      const across = xs[column] - marks[from + X];
      const up = y - marks[from + Y];
      const squared = across * across + up * up;
      if (squared >= marks[at + SQUARED]) continue;
      marks[at + X] = marks[from + X];
      marks[at + Y] = marks[from + Y];
      marks[at + VALUE] = marks[from + VALUE];
      marks[at + SQUARED] = squared;
    }
  }
}
