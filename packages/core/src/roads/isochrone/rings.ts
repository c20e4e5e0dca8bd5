/**
 * Marching squares, in whole microdegrees. Each corner of a ring lies strictly between two nodes, and strictly farther
 * out than the corners of inner contours between those nodes, so no two rings cross or touch.
 */
import type { Grid } from './grid.ts';

export interface Corner {
  readonly lon: number;
  readonly lat: number;
  /** The grid node next to the corner, on the inside of the area. */
  readonly column: number;
  readonly row: number;
}

/** The shell, anticlockwise, and then its holes, clockwise. The first corner is not repeated. */
export type Rings = Corner[][];

/** One contour over the columns from `first` to `last`. An area that goes on past them is cut off there. */
export interface Contour {
  readonly levels: Float32Array;
  readonly first: number;
  readonly last: number;
  /** The contour's index among `count` contours, from the innermost. */
  readonly place: number;
  readonly count: number;
}

/** East, north, west and south. */
const ACROSS = [1, 0, -1, 0];
const UP = [0, 1, 0, -1];
const [EAST, WEST] = [0, 2];

export function traceRings(grid: Grid, contour: Contour): Rings[] {
  const { levels, first, last } = contour;
  const nodeAt = (column: number, row: number): number => row * grid.columns + column;
  const inColumns = (column: number): boolean => column >= first && column <= last;
  const inside = (column: number, row: number): boolean => inColumns(column) && levels[nodeAt(column, row)] > 0;
  const polygons: Rings[] = [];
  /** The polygon whose ring passes each side of each node. */
  const owners = new Map<number, Rings>();

  /** Traces one ring, with the inside on its left. `side` points from the node to its neighbour outside. */
  const traceRing = (owner: Rings, column: number, row: number, side: number): Rings => {
    const ring: Corner[] = [];
    while (!owners.has(4 * nodeAt(column, row) + side)) {
      owners.set(4 * nodeAt(column, row) + side, owner);
      if (inColumns(column + ACROSS[side])) ring.push(cornerAt(grid, contour, column, row, side));
      const ahead = (side + 1) % 4;
      const [nextColumn, nextRow] = [column + ACROSS[ahead], row + UP[ahead]];
      if (inside(nextColumn + ACROSS[side], nextRow + UP[side])) {
        [column, row, side] = [nextColumn + ACROSS[side], nextRow + UP[side], (side + 3) % 4];
      } else if (inside(nextColumn, nextRow)) [column, row] = [nextColumn, nextRow];
      else side = ahead;
    }
    owner.push(ring);
    return owner;
  };

  // Along each row, an untraced boundary into the area is a new shell, and one out of it is a hole of `owner`.
  for (let row = 0; row < grid.rows; row++) {
    let owner: Rings = [];
    for (let column = first, node = nodeAt(first, row); column <= last; column++, node++) {
      if (levels[node] <= 0) continue;
      const key = 4 * node;
      if (column === first || levels[node - 1] <= 0) {
        if (!owners.has(key + WEST)) polygons.push(traceRing([], column, row, WEST));
        owner = owners.get(key + WEST) as Rings;
      }
      if ((column === last || levels[node + 1] <= 0) && !owners.has(key + EAST)) traceRing(owner, column, row, EAST);
    }
  }
  return polygons;
}

function cornerAt(grid: Grid, { levels, place, count }: Contour, column: number, row: number, side: number): Corner {
  const innerLevel = levels[row * grid.columns + column];
  const outerLevel = levels[(row + UP[side]) * grid.columns + column + ACROSS[side]];
  const towards = (lines: Int32Array, line: number, step: number): number => {
    const room = Math.abs(lines[line + step] - lines[line]) - count - 1;
    return lines[line] + step * (1 + place + Math.round((room * innerLevel) / (innerLevel - outerLevel)));
  };
  const lon = towards(grid.x.microdegrees, column, ACROSS[side]);
  return { lon, lat: towards(grid.y.microdegrees, row, UP[side]), column, row };
}
