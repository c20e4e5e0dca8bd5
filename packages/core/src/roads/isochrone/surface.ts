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
/** The same where lesser roads have been left out, and the gaps between the others are wide. */
const COARSE_BLOCK_RADIUS: Width = { metres: 2500, cells: 12 };
/** The width that is drawn on each side of a street in open country, and on each side of a motorway or tunnel. */
const STREET_MARGIN: Width = { metres: 30, cells: 1.6 };
const STRIP_MARGIN: Width = { metres: 0, cells: 0.9 };

const metresOf = ({ metres, cells }: Width, cellSize: number): number => Math.max(metres, cells * cellSize);

/** Positions along a street are marked this many cell sizes apart. */
const MARK_SPACING = 0.8;
/** The cell size changes along a street that is longer than this many. */
const LONG_CELLS = 10;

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

  constructor(grid: Grid, buffers: Buffers) {
    this.grid = grid;
    this.buffers = buffers;
    this.streets = new NearestMarks(grid.x.metres, grid.y.metres, buffers);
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

    // The ends are left out, since the streets that meet there have different costs.
    const cellSize = grid.cellSizeAt((lon[first] - centreLon) * east, (lat[first] - centreLat) * north);
    let step = total / Math.ceil(total / (MARK_SPACING * cellSize));
    for (let point = first, before = 0, next = step / 2; point < last; before += lengths[point++ - first]) {
      const length = lengths[point - first];
      for (; next < before + length; next += step) {
        const along = (next - before) / length;
        const x = (lon[point] + along * (lon[point + 1] - lon[point]) - centreLon) * east;
        const y = (lat[point] + along * (lat[point + 1] - lat[point]) - centreLat) * north;
        this.mark(x, y, costs.at(next / total), costs.isFenced);
        if (total > LONG_CELLS * cellSize) step = MARK_SPACING * grid.cellSizeAt(x, y);
      }
    }
  }

  /** `pace` is the cost of a metre of road. Nothing more can be painted afterwards. */
  finish(pace: number, isCoarse: boolean): Surface {
    const blockRadius = isCoarse ? COARSE_BLOCK_RADIUS : BLOCK_RADIUS;
    const { grid, streets, stripCost, buffers } = this;
    const [cost, servedDepth, cellSize] = [0, 1, 2].map(() => buffers.take(Float32Array, grid.nodeCount));
    grid.fillWithCellSizes(cellSize);
    streets.propagate();
    const [xs, ys] = [grid.x.metres, grid.y.metres];
    // Unserved ground is the union of the large discs that hold no street, less a margin. Discs centred on every
    // other row and column make nearly the same union.
    const [discXs, discYs] = [xs, ys].map((lines) => lines.filter((_, line) => line % 2 === 0));
    const discs = new NearestMarks(discXs, discYs, buffers);
    for (let row = 0, node = 0; row < ys.length; row++) {
      for (let column = 0; column < xs.length; column++, node++) {
        const clearance = streets.metresTo(node, xs[column], ys[row]);
        const offRoad = clearance - cellSize[node];
        cost[node] = streets.valueAt(node) + (offRoad > 0 ? OFF_ROAD_SLOWNESS * pace * offRoad : 0);
        if (((row | column) & 1) === 1 || clearance <= metresOf(blockRadius, cellSize[node])) continue;
        discs.offer(column >> 1, row >> 1, xs[column], ys[row], clearance);
      }
    }
    discs.propagate();
    for (let row = 0, node = 0; row < ys.length; row++) {
      for (let column = 0; column < xs.length; column++, node++) {
        const disc = (row >> 1) * discXs.length + (column >> 1);
        const radius = discs.valueAt(disc);
        const depth = discs.metresTo(disc, xs[column], ys[row]) - radius + metresOf(STREET_MARGIN, cellSize[node]);
        servedDepth[node] = radius === Number.POSITIVE_INFINITY ? radius : depth / cellSize[node];
      }
    }
    return { cost, stripCost, servedDepth, cellSize };
  }

  private mark(x: number, y: number, cost: number, isFenced: boolean): void {
    if (isFenced) {
      this.markStrip(x, y, cost);
      return;
    }
    const column = this.grid.x.lineBefore(x);
    const row = this.grid.y.lineBefore(y);
    for (let i = 0; i < 4; i++) this.streets.offer(column + (i & 1), row + (i >> 1), x, y, cost);
  }

  private markStrip(x: number, y: number, cost: number): void {
    const { grid, stripCost } = this;
    const radius = metresOf(STRIP_MARGIN, grid.cellSizeAt(x, y));
    const [across, up] = [grid.x.metres, grid.y.metres];
    const firstColumn = grid.x.lineBefore(x - radius);
    for (let row = grid.y.lineBefore(y - radius); up[row] <= y + radius; row++) {
      for (let column = firstColumn; across[column] <= x + radius; column++) {
        if ((across[column] - x) ** 2 + (up[row] - y) ** 2 > radius ** 2) continue;
        const node = row * grid.columns + column;
        stripCost[node] = Math.min(stripCost[node], cost);
      }
    }
  }
}
