/**
 * Visvalingam's simplification, for all rings at once. A corner is removed only if no other corner lies in the
 * triangle that it makes with its neighbours, so rings never come to cross, and nested rings stay nested.
 */
import { ANTIMERIDIAN, type Grid } from './grid.ts';
import type { Corner } from './rings.ts';

/** For each pass, the area of the largest triangle that it removes, in square cell sizes. */
const PASSES = [0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.5];
const LEAST_CORNERS = 4;
/** Corners are indexed in square buckets with this many cells on a side. */
const BUCKET_CELLS = 4;

/** Changes the rings in place. The grid's centre stays on the same side of every ring. */
export function simplify(grid: Grid, rings: readonly Corner[][]): void {
  const { plane } = grid;
  const corners = new CornerIndex(grid);
  corners.add({ lon: plane.lon, lat: plane.lat, column: grid.x.lineBefore(0), row: grid.y.lineBefore(0) });
  for (const ring of rings) for (const corner of ring) corners.add(corner);

  const isSmallTriangle = (before: Corner, corner: Corner, after: Corner, squareCells: number): boolean => {
    const cellSize = grid.cellSizeAt(grid.x.metres[corner.column], grid.y.metres[corner.row]);
    return (Math.abs(cross(before, corner, after)) / 2) * plane.east * plane.north <= squareCells * cellSize * cellSize;
  };
  for (const squareCells of PASSES) {
    for (const ring of rings) {
      let kept = 0;
      for (let i = 0, remaining = ring.length; i < ring.length; i++) {
        const corner = ring[i];
        const before = ring[kept > 0 ? kept - 1 : ring.length - 1];
        const after = ring[(i + 1) % ring.length];
        const isRemovable = remaining > LEAST_CORNERS && Math.abs(corner.lon) !== ANTIMERIDIAN;
        if (
          isRemovable &&
          isSmallTriangle(before, corner, after, squareCells) &&
          !corners.anyWithin(before, corner, after)
        ) {
          corners.delete(corner);
          remaining--;
        } else ring[kept++] = corner;
      }
      ring.length = kept;
    }
  }
}

/** Twice the triangle's area, positive if it runs anticlockwise. Whole numbers make it exact. */
function cross(a: Corner, b: Corner, c: Corner): number {
  return (b.lon - a.lon) * (c.lat - a.lat) - (b.lat - a.lat) * (c.lon - a.lon);
}

class CornerIndex {
  private readonly buckets: Map<number, Corner[]> = new Map();
  private readonly columns: number;

  constructor(grid: Grid) {
    this.columns = grid.columns;
  }

  add(corner: Corner): void {
    const key = this.keyOf(corner);
    const bucket = this.buckets.get(key);
    if (bucket) bucket.push(corner);
    else this.buckets.set(key, [corner]);
  }

  delete(corner: Corner): void {
    const bucket = this.buckets.get(this.keyOf(corner)) as Corner[];
    bucket.splice(bucket.indexOf(corner), 1);
  }

  /** Whether some other corner lies in a triangle, or on its edge. */
  anyWithin(a: Corner, b: Corner, c: Corner): boolean {
    const turn = Math.sign(cross(a, b, c));
    if (turn === 0) return false;
    const isWithin = (other: Corner): boolean =>
      other !== a &&
      other !== b &&
      other !== c &&
      turn * cross(a, b, other) >= 0 &&
      turn * cross(b, c, other) >= 0 &&
      turn * cross(c, a, other) >= 0;
    const [west, east] = bucketsOver(a.column, b.column, c.column);
    const [south, north] = bucketsOver(a.row, b.row, c.row);
    for (let row = south; row <= north; row++) {
      for (let column = west; column <= east; column++) {
        if (this.buckets.get(row * this.columns + column)?.some(isWithin)) return true;
      }
    }
    return false;
  }

  private keyOf({ column, row }: Corner): number {
    return Math.floor(row / BUCKET_CELLS) * this.columns + Math.floor(column / BUCKET_CELLS);
  }
}

/** A corner lies less than a cell from its node, so the nodes of two corners in one place differ by one at most. */
function bucketsOver(...lines: number[]): [first: number, last: number] {
  return [Math.floor((Math.min(...lines) - 1) / BUCKET_CELLS), Math.floor((Math.max(...lines) + 1) / BUCKET_CELLS)];
}
