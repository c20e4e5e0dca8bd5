/**
 * The area that is reached within one time, as a level for each node of the grid: 1 well inside, 0 on the boundary and
 * -1 well outside. No step here gives a longer time a lower level, so its area contains that of a shorter time.
 */
import type { Grid } from './grid.ts';
import type { Surface } from './surface.ts';

/** Holes and islands of fewer square cell sizes than this are removed, because they only clutter the map. */
const LEAST_HOLE = 80;
const LEAST_ISLAND = 12;
/** The level of nodes on a motorway or tunnel, or at the centre. It puts the boundary a third of a cell beyond them. */
const STRIP_LEVEL = 0.5;

/** `inner` is the area of the next shorter time, if there is one. */
export function areaWithin(
  grid: Grid,
  surface: Surface,
  { deciseconds, pace }: { readonly deciseconds: number; readonly pace: number },
  inner?: Float32Array,
): Float32Array {
  const levels = grid.map((node, _x, _y, cellSize) => {
    const cellsToSpare = (deciseconds - surface.time[node]) / (pace * cellSize);
    return Math.max(-1, Math.min(1, cellsToSpare, surface.servedDepth[node]));
  });
  blur(levels, 1);
  blur(levels, grid.columns);
  for (let node = 0; node < levels.length; node++) {
    if (surface.stripTime[node] <= deciseconds) levels[node] = Math.max(levels[node], STRIP_LEVEL);
  }
  removeSmallComponents(grid, levels);
  keepCentre(grid, levels);
  clearBorder(grid, levels);
  if (inner) for (let node = 0; node < levels.length; node++) levels[node] = Math.max(levels[node], inner[node]);
  return levels;
}

/** Replaces each level by a weighted mean with the levels `stride` nodes before and after it. */
function blur(levels: Float32Array, stride: number): void {
  const sharp = levels.slice();
  for (let node = stride; node + stride < levels.length; node++) {
    levels[node] = (sharp[node - stride] + 4 * sharp[node] + sharp[node + stride]) / 6;
  }
}

/** Fills small holes and drops small islands. Diagonal neighbours are connected inside the area, but not outside it. */
function removeSmallComponents(grid: Grid, levels: Float32Array): void {
  const { columns } = grid;
  const sides = [1, -1, columns, -columns];
  flipSmallComponents(grid, levels, { inside: false, steps: sides, least: LEAST_HOLE });
  const corners = [columns + 1, columns - 1, 1 - columns, -1 - columns];
  flipSmallComponents(grid, levels, { inside: true, steps: [...sides, ...corners], least: LEAST_ISLAND });
}

function flipSmallComponents(
  grid: Grid,
  levels: Float32Array,
  { inside, steps, least }: { readonly inside: boolean; readonly steps: readonly number[]; readonly least: number },
): void {
  const unseen = new Uint8Array(levels.length);
  for (let node = 0; node < levels.length; node++) if (levels[node] > 0 === inside) unseen[node] = 1;
  const component = new Int32Array(levels.length);
  for (let start = unseen.indexOf(1); start >= 0; start = unseen.indexOf(1, start)) {
    unseen[start] = 0;
    component[0] = start;
    let [size, area] = [1, 0];
    for (let i = 0; i < size; i++) {
      if (area < least) area += relativeCellArea(grid, component[i]);
      for (const step of steps) {
        const next = component[i] + step;
        if (next < 0 || next >= unseen.length || unseen[next] === 0) continue;
        unseen[next] = 0;
        component[size++] = next;
      }
    }
    if (area < least) for (const node of component.subarray(0, size)) levels[node] = inside ? -1 : 1;
  }
}

/** The area of the cell at a node, as a share of the square of the cell size there. */
function relativeCellArea(grid: Grid, node: number): number {
  const x = grid.x.metres[node % grid.columns];
  const y = grid.y.metres[Math.floor(node / grid.columns)];
  return (grid.cellSizeAt(x, 0) * grid.cellSizeAt(0, y)) / grid.cellSizeAt(x, y) ** 2;
}

/** Puts the nodes round the centre inside the area, however short the time. */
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
