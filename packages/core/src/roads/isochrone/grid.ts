/**
 * The grid on which isochrones are drawn. Its cells are small near the centre and larger farther out, so that contours
 * of one minute and of two hours can share it and have the same relative precision.
 */
import type { Box } from '../geometry/box-index.ts';
import { MICRODEGREES } from '../geometry/geodesy.ts';
import type { Plane } from '../geometry/plane.ts';

/** A cell is this many times smaller than its distance from the centre, unless the grid would exceed `MAX_NODES`. */
const CELLS_PER_RADIUS = 170;
const MAX_NODES = 300_000;
/** The smallest cell. Even half of it spans enough microdegrees for every contour to cross at a different one. */
const LEAST_CELL_METRES = 5;

const STEPS_PER_LINE = 8;

export const ANTIMERIDIAN: number = 180 * MICRODEGREES;
const POLE = 90 * MICRODEGREES;

/** The grid's meridians or its parallels, in ascending order. */
class Axis {
  readonly microdegrees: Int32Array;
  /** From the centre. */
  readonly metres: Float64Array;

  /** For each of some even steps from the first line: the last line at or before it. */
  private readonly lineAtStep: Int32Array;
  private readonly stepsPerMetre: number;

  constructor(lines: readonly number[], centre: number, metresPerMicrodegree: number) {
    this.microdegrees = Int32Array.from(lines);
    this.metres = Float64Array.from(lines, (line) => (line - centre) * metresPerMicrodegree);
    this.lineAtStep = new Int32Array(STEPS_PER_LINE * lines.length);
    this.stepsPerMetre = this.lineAtStep.length / (this.metres[lines.length - 1] - this.metres[0]);
    for (let step = 1; step < this.lineAtStep.length; step++) {
      this.lineAtStep[step] = this.advance(this.lineAtStep[step - 1], this.metres[0] + step / this.stepsPerMetre);
    }
  }

  /** The last line at or before a position, but never the final line. */
  lineBefore(metres: number): number {
    const step = (metres - this.metres[0]) * this.stepsPerMetre - 1;
    return this.advance(step > 0 ? this.lineAtStep[Math.min(step | 0, this.lineAtStep.length - 1)] : 0, metres);
  }

  private advance(from: number, metres: number): number {
    let line = from;
    while (line + 2 < this.metres.length && this.metres[line + 1] <= metres) line++;
    return line;
  }
}

/** Nodes are numbered row by row, from the south-west. */
export class Grid {
  readonly plane: Plane;
  readonly x: Axis;
  readonly y: Axis;
  readonly columns: number;
  readonly rows: number;
  readonly nodeCount: number;
  readonly box: Box;

  private readonly innerMetres: number;
  private readonly cellsPerRadius: number;

  /** Covers `box`, with even cells out to `innerMetres` from the centre of `plane`. */
  static over(plane: Plane, box: Box, innerMetres: number): Grid {
    for (let cellsPerRadius = CELLS_PER_RADIUS; ; cellsPerRadius *= 0.9) {
      const grid = new Grid(plane, box, innerMetres, cellsPerRadius);
      if (grid.nodeCount <= MAX_NODES) return grid;
    }
  }

  private constructor(plane: Plane, [west, south, east, north]: Box, innerMetres: number, cellsPerRadius: number) {
    this.plane = plane;
    this.cellsPerRadius = cellsPerRadius;
    this.innerMetres = Math.max(innerMetres, LEAST_CELL_METRES * cellsPerRadius);
    const { lon, lat } = plane;
    const halfCircle = ANTIMERIDIAN - 1;
    const meridians = this.linesBetween(
      lon,
      Math.max(west, lon - halfCircle),
      Math.min(east, lon + halfCircle),
      plane.east,
    );
    const parallels = this.linesBetween(lat, Math.max(south, -POLE), Math.min(north, POLE), plane.north);
    this.x = new Axis(throughAntimeridian(meridians), lon, plane.east);
    this.y = new Axis(parallels, lat, plane.north);
    this.columns = meridians.length;
    this.rows = parallels.length;
    this.nodeCount = this.columns * this.rows;
    this.box = [meridians[0], parallels[0], meridians[this.columns - 1], parallels[this.rows - 1]];
  }

  /** The cell size in metres at a position: the longer side of the cell there, or a little more. */
  cellSizeAt(x: number, y: number): number {
    return Math.max(this.innerMetres, Math.sqrt(x * x + y * y)) / this.cellsPerRadius;
  }

  fillWithCellSizes(values: Float32Array): void {
    const { x, y, rows, columns } = this;
    for (let row = 0, node = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++)
        values[node++] = this.cellSizeAt(x.metres[column], y.metres[row]);
    }
  }

  /** Lines from `low` to `high`, with one through the centre. */
  private linesBetween(centre: number, low: number, high: number, metresPerMicrodegree: number): number[] {
    const outwards = (span: number): number[] => {
      const offsets = [0];
      for (let last = 0; last < span; offsets.push(last)) {
        const step = Math.round(this.cellSizeAt(last * metresPerMicrodegree, 0) / metresPerMicrodegree);
        last = last + 2 * step > span ? span : last + step;
      }
      return offsets.slice(1);
    };
    const before = outwards(Math.floor(centre - low)).map((offset) => centre - offset);
    return [...before.reverse(), centre, ...outwards(Math.floor(high - centre)).map((offset) => centre + offset)];
  }
}

/** Moves the nearest line onto 180°, where polygons are cut. */
function throughAntimeridian(meridians: number[]): number[] {
  for (const antimeridian of [-ANTIMERIDIAN, ANTIMERIDIAN]) {
    const after = meridians.findIndex((line) => line > antimeridian);
    if (after > 0)
      meridians[meridians[after] - antimeridian < antimeridian - meridians[after - 1] ? after : after - 1] =
        antimeridian;
  }
  return meridians;
}
