/**
 * The cost of every node of the grid. A node takes that of its nearest street, reached or not, plus the cost of
 * crossing the ground to it. So an area ends halfway to a street that is not reached, however close that is.
 */
import type { Line } from '../road-tile.ts';
import type { Buffers } from '../search/buffers.ts';
import type { Grid } from './grid.ts';
import { NearestMarks } from './nearest-marks.ts';
import type { SegmentCosts } from './segment-costs.ts';

/** How many times slower than on the roads the ground between them is crossed. */
const OFF_ROAD_SLOWNESS = 1.5;

/** A distance: a number of metres or a number of cell sizes, whichever is longer. */
interface Width {
  readonly metres: number;
  readonly cells: number;
}
/** Ground between streets counts as a city block, and is filled, unless a disc of this radius fits into it. */
const BLOCK_RADIUS: Width = { metres: 200, cells: 9 };
/** The width that is drawn on each side of a street in open country, and on each side of a motorway or tunnel. */
const STREET_MARGIN: Width = { metres: 30, cells: 1.6 };
const STRIP_MARGIN: Width = { metres: 0, cells: 0.9 };

const metresOf = ({ metres, cells }: Width, cellSize: number): number => Math.max(metres, cells * cellSize);

/** Positions along a street are marked this many cell sizes apart. */
const MARK_SPACING = 0.6;

/** Per node of the grid. */
export interface Surface {
  readonly cost: Float32Array;
  /** The cost on a motorway or tunnel at the node, or `Infinity`. Those roads do not serve the ground beside them. */
  readonly stripCost: Float32Array;
  /** How many cell sizes the node lies inside the ground that streets serve. It is negative in a lake or a forest. */
  readonly servedDepth: Float32Array;
  readonly cellSize: Float32Array;
}

export class SurfacePainter {
  private readonly grid: Grid;
  private readonly buffers: Buffers;
  private readonly streets: NearestMarks;
  private readonly stripCost: Float32Array;
  /** The length of each piece of the segment being painted. */
  private lengths: Float64Array = new Float64Array(64);
  /** The cell of the last position marked, from which the search for the next position's cell starts. */
  private column = 0;
  private row = 0;

  constructor(grid: Grid, buffers: Buffers) {
    this.grid = grid;
    this.buffers = buffers;
    this.streets = new NearestMarks(grid, buffers);
    this.stripCost = buffers.take(Float32Array, grid.nodeCount).fill(Number.POSITIVE_INFINITY);
  }

  /** Marks positions along a segment, less than a cell size apart. */
  paint({ lon, lat, first, last }: Line, costs: SegmentCosts): void {
    const { grid } = this;
    const { east, north, lon: centreLon, lat: centreLat } = grid.plane;
    if (last - first > this.lengths.length) this.lengths = new Float64Array(last - first);
    const { lengths } = this;
    let total = 0;
    for (let point = first; point < last; point++) {
      const across = (lon[point + 1] - lon[point]) * east;
      const up = (lat[point + 1] - lat[point]) * north;
      lengths[point - first] = Math.sqrt(across * across + up * up);
      total += lengths[point - first];
    }

    for (let point = first, before = 0, next = 0; point < last; before += lengths[point++ - first]) {
      const length = lengths[point - first];
      while (next < before + length) {
        const along = (next - before) / length;
        const x = (lon[point] + along * (lon[point + 1] - lon[point]) - centreLon) * east;
        const y = (lat[point] + along * (lat[point + 1] - lat[point]) - centreLat) * north;
        this.mark(x, y, costs.at(next / total), costs.isFenced);
        next += MARK_SPACING * grid.cellSizeAt(x, y);
      }
    }
    this.mark((lon[last] - centreLon) * east, (lat[last] - centreLat) * north, costs.at(1), costs.isFenced);
  }

  /** `pace` is the cost of a metre of road. Nothing more can be painted afterwards. */
  finish(pace: number): Surface {
    const { grid, streets, stripCost, buffers } = this;
    const [cost, servedDepth, cellSize] = [0, 1, 2].map(() => buffers.take(Float32Array, grid.nodeCount));
    grid.fillWithCellSizes(cellSize);
    streets.propagate();
    const clearance = servedDepth;
    for (let node = 0; node < grid.nodeCount; node++) {
      clearance[node] = streets.metresFrom(node);
      const offRoad = clearance[node] - cellSize[node];
      cost[node] = streets.valueAt(node) + (offRoad > 0 ? OFF_ROAD_SLOWNESS * pace * offRoad : 0);
    }

    // Unserved ground is the union of the large discs that hold no street, less a margin.
    const discs = streets;
    discs.clear();
    for (let row = 0, node = 0; row < grid.rows; row++) {
      for (let column = 0; column < grid.columns; column++, node++) {
        if (clearance[node] <= metresOf(BLOCK_RADIUS, cellSize[node])) continue;
        discs.offer(column, row, grid.x.metres[column], grid.y.metres[row], clearance[node]);
      }
    }
    discs.propagate();
    for (let node = 0; node < grid.nodeCount; node++) {
      const radius = discs.valueAt(node);
      const depth = discs.metresFrom(node) - radius + metresOf(STREET_MARGIN, cellSize[node]);
      servedDepth[node] = radius === Number.POSITIVE_INFINITY ? radius : depth / cellSize[node];
    }
    return { cost, stripCost, servedDepth, cellSize };
  }

  private mark(x: number, y: number, cost: number, isFenced: boolean): void {
    const { grid } = this;
    const column = grid.x.lineBefore(x, this.column);
    const row = grid.y.lineBefore(y, this.row);
    this.column = column;
    this.row = row;
    if (isFenced) this.markStrip(x, y, cost);
    else for (let i = 0; i < 4; i++) this.streets.offer(column + (i & 1), row + (i >> 1), x, y, cost);
  }

  private markStrip(x: number, y: number, cost: number): void {
    const { grid, stripCost } = this;
    const radius = metresOf(STRIP_MARGIN, grid.cellSizeAt(x, y));
    const [across, up] = [grid.x.metres, grid.y.metres];
    const firstColumn = grid.x.lineBefore(x - radius, this.column);
    for (let row = grid.y.lineBefore(y - radius, this.row); up[row] <= y + radius; row++) {
      for (let column = firstColumn; across[column] <= x + radius; column++) {
        if ((across[column] - x) ** 2 + (up[row] - y) ** 2 > radius ** 2) continue;
        const node = row * grid.columns + column;
        stripCost[node] = Math.min(stripCost[node], cost);
      }
    }
  }
}
