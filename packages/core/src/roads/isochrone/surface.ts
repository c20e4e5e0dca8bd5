/**
 * The travel time to every node of the grid. A node takes the time of its nearest street, reached or not, plus the
 * time to cross the ground to it. So an area ends halfway to a street that is not reached, however close that is.
 */
import type { RoadTile } from '../road-tile.ts';
import type { Grid } from './grid.ts';
import { NearestMarks } from './nearest-marks.ts';
import { type TimedSegment, timeAt } from './timed-segments.ts';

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

/** Per node of the grid. */
export interface Surface {
  /** In deciseconds. */
  readonly time: Float32Array;
  /** The time on a motorway or tunnel at the node, or `Infinity`. Those roads do not serve the ground beside them. */
  readonly stripTime: Float32Array;
  /** How many cell sizes the node lies inside the ground that streets serve. It is negative in a lake or a forest. */
  readonly servedDepth: Float32Array;
}

export class SurfacePainter {
  private readonly grid: Grid;
  private readonly streets: NearestMarks;
  private readonly stripTime: Float32Array;
  /** The cell of the last position marked, from which the search for the next position's cell starts. */
  private column = 0;
  private row = 0;

  constructor(grid: Grid) {
    this.grid = grid;
    this.streets = new NearestMarks(grid);
    this.stripTime = new Float32Array(grid.nodeCount).fill(Number.POSITIVE_INFINITY);
  }

  /** Marks positions along a segment, less than a cell size apart. */
  paint(tile: RoadTile, timed: TimedSegment): void {
    const { grid } = this;
    const { plane } = grid;
    const { lon, lat, first, last } = tile.line(timed.segment);
    const xOf = (point: number): number => (lon[point] - plane.lon) * plane.east;
    const yOf = (point: number): number => (lat[point] - plane.lat) * plane.north;
    const lengthOf = (point: number): number => Math.hypot(xOf(point + 1) - xOf(point), yOf(point + 1) - yOf(point));
    let total = 0;
    for (let point = first; point < last; point++) total += lengthOf(point);

    let [before, next] = [0, 0];
    for (let point = first; point < last; point++) {
      const length = lengthOf(point);
      while (next < before + length) {
        const along = (next - before) / length;
        const x = xOf(point) + along * (xOf(point + 1) - xOf(point));
        const y = yOf(point) + along * (yOf(point + 1) - yOf(point));
        this.mark(x, y, timeAt(timed, next / total), timed.isFenced);
        next += 0.6 * grid.cellSizeAt(x, y);
      }
      before += length;
    }
    this.mark(xOf(last), yOf(last), timeAt(timed, 1), timed.isFenced);
  }

  /** `pace` is in deciseconds for a metre of road. */
  finish(pace: number): Surface {
    const { grid, streets, stripTime } = this;
    streets.propagate();
    const time = grid.map(
      (node, _x, _y, cellSize) =>
        streets.value[node] + OFF_ROAD_SLOWNESS * pace * Math.max(0, streets.metresFrom(node) - cellSize),
    );
    return { time, stripTime, servedDepth: this.measureServedDepth() };
  }

  private mark(x: number, y: number, time: number, isFenced: boolean): void {
    const { grid } = this;
    const column = grid.x.lineBefore(x, this.column);
    const row = grid.y.lineBefore(y, this.row);
    this.column = column;
    this.row = row;
    if (isFenced) this.markStrip(x, y, time);
    else for (let i = 0; i < 4; i++) this.streets.offer(column + (i & 1), row + (i >> 1), x, y, time);
  }

  private markStrip(x: number, y: number, time: number): void {
    const { grid, stripTime } = this;
    const radius = metresOf(STRIP_MARGIN, grid.cellSizeAt(x, y));
    const [across, up] = [grid.x.metres, grid.y.metres];
    const firstColumn = grid.x.lineBefore(x - radius, this.column);
    for (let row = grid.y.lineBefore(y - radius, this.row); up[row] <= y + radius; row++) {
      for (let column = firstColumn; across[column] <= x + radius; column++) {
        if ((across[column] - x) ** 2 + (up[row] - y) ** 2 > radius ** 2) continue;
        const node = row * grid.columns + column;
        stripTime[node] = Math.min(stripTime[node], time);
      }
    }
  }

  /** Computes `Surface.servedDepth`. Unserved ground is the union of the large discs with no street, less a margin. */
  private measureServedDepth(): Float32Array {
    const { grid, streets } = this;
    const discs = new NearestMarks(grid);
    grid.y.metres.forEach((y, row) => {
      grid.x.metres.forEach((x, column) => {
        const clearance = streets.metresFrom(row * grid.columns + column);
        if (clearance > metresOf(BLOCK_RADIUS, grid.cellSizeAt(x, y))) discs.offer(column, row, x, y, clearance);
      });
    });
    discs.propagate();
    return grid.map((node, _x, _y, cellSize) => {
      const metres = discs.metresFrom(node);
      return Number.isFinite(metres)
        ? (metres - discs.value[node] + metresOf(STREET_MARGIN, cellSize)) / cellSize
        : metres;
    });
  }
}
