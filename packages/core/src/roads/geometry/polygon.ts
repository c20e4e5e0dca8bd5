import type { Bounds, Position } from '../types.ts';
import { MICRODEGREES } from './geodesy.ts';

type Rings = readonly (readonly Position[])[];

/** A side crosses 180° if its ends are less than this far apart that way round. */
const CROSSING_DEGREES = 10;

/**
 * A polygon in microdegrees, in a region's own range of longitudes: once for each turn of the globe at which it
 * meets the region. Sides run straight in longitude and latitude, as in GeoJSON, unless they cross 180°.
 * In a region that itself crosses 180°, every side takes the shorter way round.
 */
export function placeRings(rings: Rings, [west, , east]: Bounds): Rings[] {
  const limit = east > 180 ? 180 : CROSSING_DEGREES;
  const [outer, ...holes] = rings.map((ring) => unwrap(ring, limit));
  const [least, most] = rangeOf(outer);
  const turnsAway = (ring: readonly Position[]): number => Math.round((ring[0][0] - (least + most) / 2) / 360);
  const whole = [outer, ...holes.map((hole) => shifted(hole, -360 * turnsAway(hole)))];
  return [-360, 0, 360]
    .filter((shift) => least + shift <= east && most + shift >= west)
    .map((shift) => whole.map((ring) => shifted(ring, shift).map(toMicrodegrees)));
}

/** Lets the longitudes run on past 180° where a side crosses it. A side from -180° to 180° spans the world. */
function unwrap(ring: readonly Position[], limit: number): Position[] {
  let shift = 0;
  return ring.map(([lon, lat], i) => {
    const step = i > 0 ? lon - ring[i - 1][0] : 0;
    const across = 360 - Math.abs(step);
    if (across > 0 && across < limit) shift -= 360 * Math.sign(step);
    return [lon + shift, lat];
  });
}

function rangeOf(ring: readonly Position[]): [least: number, most: number] {
  const lons = ring.map(([lon]) => lon).sort((a, b) => a - b);
  return [lons[0], lons[lons.length - 1]];
}

function shifted(ring: readonly Position[], degrees: number): Position[] {
  return ring.map(([lon, lat]) => [lon + degrees, lat]);
}

function toMicrodegrees([lon, lat]: Position): Position {
  return [Math.round(lon * MICRODEGREES), Math.round(lat * MICRODEGREES)];
}

/** An area bounded by rings, of which all but the first are holes. A ring need not repeat its first corner. */
export class Polygon {
  /** Four numbers for each side: x and y of one end, then of the other. */
  private readonly sides: Float64Array;

  static of(rings: Rings): Polygon {
    return new Polygon(
      rings.flatMap((ring) => ring.flatMap((corner, i) => [...corner, ...ring[(i + 1) % ring.length]])),
    );
  }

  private constructor(sides: readonly number[]) {
    this.sides = Float64Array.from(sides);
  }

  get sideCount(): number {
    return this.sides.length / 4;
  }

  /** Leaves out the sides that make no difference to pieces which lie between two values of y. */
  between(south: number, north: number): Polygon {
    const { sides } = this;
    const kept: number[] = [];
    for (let i = 0; i < sides.length; i += 4) {
      const isApart = Math.max(sides[i + 1], sides[i + 3]) < south || Math.min(sides[i + 1], sides[i + 3]) > north;
      if (!isApart) kept.push(sides[i], sides[i + 1], sides[i + 2], sides[i + 3]);
    }
    return new Polygon(kept);
  }

  /** Whether a straight piece starts inside the area or meets one of its sides. */
  touches(x1: number, y1: number, x2: number, y2: number): boolean {
    const { sides } = this;
    const [south, north] = [Math.min(y1, y2), Math.max(y1, y2)];
    let inside = false;
    for (let i = 0; i < sides.length; i += 4) {
      const ay = sides[i + 1];
      const by = sides[i + 3];
      if (Math.max(ay, by) < south || Math.min(ay, by) > north) continue;
      const ax = sides[i];
      const bx = sides[i + 2];
      const start = side(ax, ay, bx, by, x1, y1);
      if (ay > y1 !== by > y1 && start > 0 === by > ay) inside = !inside;
      if (Math.max(ax, bx) < Math.min(x1, x2) || Math.min(ax, bx) > Math.max(x1, x2)) continue;
      const straddles = start * side(ax, ay, bx, by, x2, y2) <= 0;
      if (straddles && side(x1, y1, x2, y2, ax, ay) * side(x1, y1, x2, y2, bx, by) <= 0) return true;
    }
    return inside;
  }
}

/** 1 if the point lies left of the line from a to b, -1 if right, 0 if on it. */
function side(ax: number, ay: number, bx: number, by: number, x: number, y: number): number {
  return Math.sign((bx - ax) * (y - ay) - (by - ay) * (x - ax));
}
