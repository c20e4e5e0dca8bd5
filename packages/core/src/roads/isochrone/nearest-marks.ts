import type { Grid } from './grid.ts';

/** For each node of a grid, the nearest of some points, called marks, and the value that was given with that mark. */
export class NearestMarks {
  /** `Infinity` where no mark is known. */
  private readonly squaredMetres: Float32Array;
  private readonly markX: Float32Array;
  private readonly markY: Float32Array;
  readonly value: Float32Array;
  private readonly grid: Grid;

  constructor(grid: Grid) {
    this.grid = grid;
    this.squaredMetres = new Float32Array(grid.nodeCount).fill(Number.POSITIVE_INFINITY);
    this.markX = new Float32Array(grid.nodeCount);
    this.markY = new Float32Array(grid.nodeCount);
    this.value = new Float32Array(grid.nodeCount).fill(Number.POSITIVE_INFINITY);
  }

  metresFrom(node: number): number {
    return Math.sqrt(this.squaredMetres[node]);
  }

  /** Makes the mark at `x`, `y` the nearest mark of one node, if it is nearer than the node's present one. */
  offer(column: number, row: number, x: number, y: number, value: number): void {
    const node = row * this.grid.columns + column;
    const across = this.grid.x.metres[column] - x;
    const up = this.grid.y.metres[row] - y;
    const squared = across * across + up * up;
    if (squared >= this.squaredMetres[node]) return;
    this.squaredMetres[node] = squared;
    this.markX[node] = x;
    this.markY[node] = y;
    this.value[node] = value;
  }

  /** Passes marks between neighbouring nodes, in one sweep north and one south: Danielsson's distance transform. */
  propagate(): void {
    const { rows } = this.grid;
    for (let row = 1; row < rows; row++) this.sweep(row, row - 1);
    for (let row = rows - 2; row >= 0; row--) this.sweep(row, row + 1);
  }

  private sweep(row: number, rowBefore: number): void {
    const { columns } = this.grid;
    for (let column = 0; column < columns; column++) {
      this.inherit(column, row, rowBefore * columns + column);
      if (column > 0) this.inherit(column, row, row * columns + column - 1);
    }
    for (let column = columns - 2; column >= 0; column--) this.inherit(column, row, row * columns + column + 1);
  }

  private inherit(column: number, row: number, neighbour: number): void {
    if (this.squaredMetres[neighbour] === Number.POSITIVE_INFINITY) return;
    this.offer(column, row, this.markX[neighbour], this.markY[neighbour], this.value[neighbour]);
  }
}
