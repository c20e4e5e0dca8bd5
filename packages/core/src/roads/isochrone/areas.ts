/**
 * The area that is reached within one limit, as a level for each node of the grid: 1 well inside, 0 on the boundary and
 * -1 well outside. No step here gives a larger limit a lower level, so its area contains that of a smaller one.
 */
import type { Buffers } from '../search/buffers.ts';
import type { Grid } from './grid.ts';
import type { Surface } from './surface.ts';

/** Holes and islands of fewer square cell sizes than this are removed, because they only clutter the map. */
const LEAST_HOLE = 80;
const LEAST_ISLAND = 12;
/** The level of nodes on a motorway or tunnel, or at the centre. It puts the boundary a third of a cell beyond them. */
const STRIP_LEVEL = 0.5;
/** What is known of a node's component. */
const OTHER = 0;
const UNSEEN = 1;
const LARGE = 2;

/** Finds the areas of some limits, from the smallest up. */
export class Areas {
  private readonly grid: Grid;
  private readonly surface: Surface;
  private readonly pace: number;
  private levels: Float32Array;
  /** The area of the last limit. */
  private inner: Float32Array;
  private readonly states: Uint8Array;
  private readonly component: Int32Array;

  /** `pace` is the cost of a metre of road. */
  constructor(grid: Grid, surface: Surface, pace: number, buffers: Buffers) {
    this.grid = grid;
    this.surface = surface;
    this.pace = pace;
    this.levels = buffers.take(Float32Array, grid.nodeCount).fill(-1);
    this.inner = buffers.take(Float32Array, grid.nodeCount);
    this.states = buffers.take(Uint8Array, grid.nodeCount);
    this.component = buffers.take(Int32Array, grid.nodeCount);
  }

  /** The result holds until the next call. */
  within(limit: number): Float32Array {
    [this.levels, this.inner] = [this.inner, this.levels];
    const { grid, levels, inner, pace } = this;
    const { cost, cellSize, servedDepth, stripCost } = this.surface;
    for (let node = 0; node < levels.length; node++) {
      const cellsToSpare = (limit - cost[node]) / (pace * cellSize[node]);
      levels[node] = cellsToSpare > -1 ? Math.max(-1, Math.min(1, cellsToSpare, servedDepth[node])) : -1;
    }
    blur(levels, new Float32Array(this.component.buffer, 0, levels.length), grid.columns);
    for (let node = 0; node < levels.length; node++) {
      if (stripCost[node] <= limit && levels[node] < STRIP_LEVEL) levels[node] = STRIP_LEVEL;
    }
    this.removeSmallComponents();
    keepCentre(grid, levels);
    clearBorder(grid, levels);
    for (let node = 0; node < levels.length; node++) if (inner[node] > levels[node]) levels[node] = inner[node];
    return levels;
  }

  /** Fills small holes and drops small islands. Diagonal neighbours are connected inside the area, but not outside it. */
  private removeSmallComponents(): void {
    const { columns } = this.grid;
    const sides = [1, -1, columns, -columns];
    this.flipSmallComponents(false, sides, LEAST_HOLE);
    this.flipSmallComponents(true, [...sides, columns + 1, columns - 1, 1 - columns, -1 - columns], LEAST_ISLAND);
  }

  /** A component is followed only until it is known to be large: by its own area, or by meeting one that is. */
  private flipSmallComponents(inside: boolean, steps: readonly number[], least: number): void {
    const { grid, levels, states, component } = this;
    const { columns } = grid;
    for (let node = 0; node < levels.length; node++) states[node] = levels[node] > 0 === inside ? UNSEEN : OTHER;
    for (let start = 0; start < levels.length; start++) {
      if (states[start] !== UNSEEN) continue;
      if ((start > 0 && states[start - 1] === LARGE) || (start >= columns && states[start - columns] === LARGE)) {
        states[start] = LARGE;
        continue;
      }
      states[start] = OTHER;
      component[0] = start;
      let [size, area] = [1, 0];
      for (let i = 0; i < size && area < least; i++) {
        area += relativeCellArea(grid, component[i]);
        for (const step of steps) {
          const next = component[i] + step;
          if (next < 0 || next >= states.length || states[next] === OTHER) continue;
          if (states[next] === LARGE) area = least;
          states[next] = OTHER;
          component[size++] = next;
        }
      }
      for (let i = 0; i < size; i++) {
        if (area < least) levels[component[i]] = inside ? -1 : 1;
        else states[component[i]] = LARGE;
      }
    }
  }
}

/** Replaces each level by a weighted mean with its neighbours: along the rows, and then along the columns. */
function blur(levels: Float32Array, spare: Float32Array, columns: number): void {
  const pass = (from: Float32Array, to: Float32Array, stride: number): void => {
    to.set(from);
    for (let node = stride; node + stride < from.length; node++) {
      to[node] = (from[node - stride] + 4 * from[node] + from[node + stride]) * (1 / 6);
    }
  };
  pass(levels, spare, 1);
  pass(spare, levels, columns);
}

/** The area of the cell at a node, as a share of the square of the cell size there. */
function relativeCellArea(grid: Grid, node: number): number {
  const x = grid.x.metres[node % grid.columns];
  const y = grid.y.metres[Math.floor(node / grid.columns)];
  return (grid.cellSizeAt(x, 0) * grid.cellSizeAt(0, y)) / grid.cellSizeAt(x, y) ** 2;
}

/** Puts the nodes round the centre inside the area, however small the limit. */
function keepCentre(grid: Grid, levels: Float32Array): void {
  const centre = grid.y.lineBefore(0) * grid.columns + grid.x.lineBefore(0);
  for (const middle of [centre - grid.columns, centre, centre + grid.columns]) {
    for (let node = middle - 1; node <= middle + 1; node++) levels[node] = Math.max(levels[node], STRIP_LEVEL);
  }
}

function clearBorder({ columns, nodeCount }: Grid, levels: Float32Array): void {
  levels.fill(-1, 0, columns).fill(-1, nodeCount - columns);
  for (let first = columns; first < nodeCount; first += columns) levels.fill(-1, first - 1, first + 1);
}
