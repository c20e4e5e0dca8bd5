/**
 * Travel time over the ground. A place takes the time of its nearest street, within reach or not, and some more
 * for the way across to it. So the area ends halfway to a street that is out of reach, however close that is.
 */
import type { RoadTile } from '../road-tile.ts';
import type { Grid } from './grid.ts';
import { NearestMarks } from './nearest-marks.ts';
import { type TimedSegment, timeAt } from './timed-segments.ts';

/** How many times slower than on the roads the ground between them is crossed. */
const OFF_ROAD_SLOWNESS = 1.5;

/** Each of these widths is some metres or some grains, whichever is more. */
interface Width {
  readonly metres: number;
  readonly grains: number;
}
/** Ground is a city block, and is filled, unless a disc of this radius fits between its streets. */
const BLOCK_RADIUS: Width = { metres: 200, grains: 9 };
/** What is drawn beside a street in open country, and beside a motorway. */
const VERGE: Width = { metres: 30, grains: 1.6 };
const SHOULDER: Width = { metres: 0, grains: 0.9 };

const metresOf = ({ metres, grains }: Width, grain: number): number => Math.max(metres, grains * grain);

/** Per node of the grid. */
export interface Surface {
  /** In deciseconds. */
  readonly time: Float32Array;
  /** The time on a motorway or in a tunnel that passes, or `Infinity`. */
  readonly passingTime: Float32Array;
  /** How many grains the node lies inside the ground that streets serve: negative in a lake or a forest. */
  readonly inland: Float32Array;
}

export class SurfacePainter {
  private readonly grid: Grid;
  private readonly streets: NearestMarks;
  private readonly passingTime: Float32Array;
  /** The cell of the last position. The next is seldom far from it. */
  private column = 0;
  private row = 0;

  constructor(grid: Grid) {
    this.grid = grid;
    this.streets = new NearestMarks(grid);
    this.passingTime = new Float32Array(grid.nodeCount).fill(Number.POSITIVE_INFINITY);
  }

  /** Marks positions along a segment, less than a grain apart. */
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
        next += 0.6 * grid.grainAt(x, y);
      }
      before += length;
    }
    this.mark(xOf(last), yOf(last), timeAt(timed, 1), timed.isFenced);
  }

  /** `pace` is in deciseconds for a metre of road. */
  finish(pace: number): Surface {
    const { grid, streets, passingTime } = this;
    streets.spread();
    const time = grid.map(
      (node, _x, _y, grain) =>
        streets.value[node] + OFF_ROAD_SLOWNESS * pace * Math.max(0, streets.metresFrom(node) - grain),
    );
    return { time, passingTime, inland: this.measureInland() };
  }

  private mark(x: number, y: number, time: number, isFenced: boolean): void {
    const { grid } = this;
    const column = grid.x.lineBefore(x, this.column);
    const row = grid.y.lineBefore(y, this.row);
    this.column = column;
    this.row = row;
    if (isFenced) this.markPassing(x, y, time);
    else for (let i = 0; i < 4; i++) this.streets.offer(column + (i & 1), row + (i >> 1), x, y, time);
  }

  private markPassing(x: number, y: number, time: number): void {
    const { grid, passingTime } = this;
    const radius = metresOf(SHOULDER, grid.grainAt(x, y));
    const [across, up] = [grid.x.metres, grid.y.metres];
    const firstColumn = grid.x.lineBefore(x - radius, this.column);
    for (let row = grid.y.lineBefore(y - radius, this.row); up[row] <= y + radius; row++) {
      for (let column = firstColumn; across[column] <= x + radius; column++) {
        if ((across[column] - x) ** 2 + (up[row] - y) ** 2 > radius ** 2) continue;
        const node = row * grid.columns + column;
        passingTime[node] = Math.min(passingTime[node], time);
      }
    }
  }

  /** Open country is the union of the large discs that hold no street, each less a verge. */
  private measureInland(): Float32Array {
    const { grid, streets } = this;
    const discs = new NearestMarks(grid);
    grid.y.metres.forEach((y, row) => {
      grid.x.metres.forEach((x, column) => {
        const clearance = streets.metresFrom(row * grid.columns + column);
        if (clearance > metresOf(BLOCK_RADIUS, grid.grainAt(x, y))) discs.offer(column, row, x, y, clearance);
      });
    });
    discs.spread();
    return grid.map((node, _x, _y, grain) => {
      const metres = discs.metresFrom(node);
      return Number.isFinite(metres) ? (metres - discs.value[node] + metresOf(VERGE, grain)) / grain : metres;
    });
  }
}
