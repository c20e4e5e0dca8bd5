import { bearingBetween, metresEast, metresNorth, turnAngle } from '../geometry/geodesy.ts';
import type { Road } from '../road.ts';
import type { Junction, Leg, Stretch } from '../types.ts';
import { opposite } from './angles.ts';
import { isEmpty, mergeShortStretches } from './short-stretches.ts';
import type { TravelMode } from './step.ts';

/** Away from junctions, a heading is taken over this distance. */
const HEADING_METRES = 10;

/**
 * A leg's roads, junctions, distances and headings, with its very short stretches merged into their neighbours.
 * Positions along it are stretch boundaries: boundary `n` is where stretch `n` begins, and the last is the leg's end.
 */
export class LegGeometry {
  readonly mode: TravelMode;
  readonly line: readonly number[];
  readonly stretches: readonly Stretch[];
  /** The last boundary. */
  readonly end: number;
  private readonly decimetresTo: number[];
  /** Metres per microdegree at the leg's start. They serve only for bearings, which need no more precision. */
  private readonly east: number;
  private readonly north: number;

  constructor(leg: Leg, mode: TravelMode) {
    this.mode = mode;
    this.line = leg.line;
    this.east = metresEast(leg.line[1]);
    this.north = metresNorth(leg.line[1]);
    this.stretches = mergeShortStretches(leg.stretches);
    this.end = this.stretches.length;
    let sum = 0;
    this.decimetresTo = new Array(this.end + 1).fill(0);
    for (let i = 0; i < this.end; i++) {
      sum += this.stretches[i].decimetres;
      this.decimetresTo[i + 1] = sum;
    }
  }

  get isEmpty(): boolean {
    return this.end === 1 && isEmpty(this.stretches[0]);
  }

  roadBefore(boundary: number): Road {
    return this.stretches[boundary - 1].road;
  }

  roadAfter(boundary: number): Road {
    return this.stretches[boundary].road;
  }

  /** Undefined at either end of the leg, and at a via point. */
  junctionAt(boundary: number): Junction | undefined {
    return boundary > 0 ? this.stretches[boundary - 1].junction : undefined;
  }

  pointAt(boundary: number): number {
    return boundary > 0 ? this.stretches[boundary - 1].lastPoint : 0;
  }

  metres(from: number, to: number): number {
    return (this.decimetresTo[to] - this.decimetresTo[from]) / 10;
  }

  /** The first boundary from `boundary` on whose next road fails `test`, or else `limit`. */
  endOfRun(boundary: number, limit: number, test: (road: Road) => boolean): number {
    let end = boundary;
    while (end < limit && test(this.roadAfter(end))) end++;
    return end;
  }

  /** The heading over the `metres` before a boundary. */
  bearingInto(boundary: number, metres: number): number {
    return opposite(this.bearingToward(this.pointAt(boundary), -1, metres));
  }

  /** The heading over the `metres` after a boundary. */
  bearingOutOf(boundary: number, metres: number): number {
    return this.bearingToward(this.pointAt(boundary), 1, metres);
  }

  /** The heading on reaching a boundary, measured within the stretch before it. */
  headingInto(boundary: number): number {
    return this.bearingInto(boundary, Math.min(HEADING_METRES, this.metres(boundary - 1, boundary)));
  }

  headingOutOf(boundary: number): number {
    return this.bearingOutOf(boundary, Math.min(HEADING_METRES, this.metres(boundary, boundary + 1)));
  }

  /** The change of heading from before boundary `first` to after boundary `last`, each measured over `metres`. */
  angleAcross(first: number, last: number, metres: number): number {
    return turnAngle(this.bearingInto(first, metres), this.bearingOutOf(last, metres));
  }

  /** The bearing from a point to the position `metres` along the line, forwards or back. */
  private bearingToward(point: number, direction: 1 | -1, metres: number): number {
    const { line, east, north } = this;
    const lon = line[2 * point];
    const lat = line[2 * point + 1];
    let x = lon;
    let y = lat;
    let remaining = metres;
    for (let i = 2 * (point + direction); remaining > 0 && i >= 0 && i < line.length; i += 2 * direction) {
      const dx = line[i] - x;
      const dy = line[i + 1] - y;
      const length = Math.sqrt(dx * dx * east * east + dy * dy * north * north);
      const share = Math.min(1, remaining / length);
      x += dx * share;
      y += dy * share;
      remaining -= length;
    }
    return bearingBetween(lon, lat, x, y);
  }
}
