import { bearingBetween, metresEast, metresNorth, turnAngle } from '../geometry/geodesy.ts';
import type { Road } from '../road.ts';
import type { Junction, Leg, Stretch } from '../types.ts';
import { opposite } from './angles.ts';
import { isEmpty, mergeShortStretches } from './short-stretches.ts';
import type { TravelMode } from './step.ts';

/** Away from junctions, a heading is taken over this distance. */
const HEADING_METRES = 10;

/**
 * A leg as the traveller meets it, with no empty stretch unless the whole leg is empty.
 * Places along it are numbered: place `n` is where stretch `n` begins, and the last place is the end.
 */
export class LegGeometry {
  readonly mode: TravelMode;
  readonly line: readonly number[];
  readonly stretches: readonly Stretch[];
  /** The last place. */
  readonly end: number;
  private readonly decimetresTo: number[];
  /** Metres per microdegree at the start, which is near enough for looking a little way along. */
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

  roadBefore(place: number): Road {
    return this.stretches[place - 1].road;
  }

  roadAfter(place: number): Road {
    return this.stretches[place].road;
  }

  /** There is none at either end, nor at a via point. */
  junctionAt(place: number): Junction | undefined {
    return place > 0 ? this.stretches[place - 1].junction : undefined;
  }

  pointAt(place: number): number {
    return place > 0 ? this.stretches[place - 1].lastPoint : 0;
  }

  metres(from: number, to: number): number {
    return (this.decimetresTo[to] - this.decimetresTo[from]) / 10;
  }

  /** The first place from `place` on where the road ahead fails a test, or else `limit`. */
  endOfRun(place: number, limit: number, test: (road: Road) => boolean): number {
    let end = place;
    while (end < limit && test(this.roadAfter(end))) end++;
    return end;
  }

  /** The heading over the `metres` that lead up to a place. */
  bearingInto(place: number, metres: number): number {
    return opposite(this.bearingToward(this.pointAt(place), -1, metres));
  }

  /** The heading over the `metres` that follow a place. */
  bearingOutOf(place: number, metres: number): number {
    return this.bearingToward(this.pointAt(place), 1, metres);
  }

  /** The heading on reaching a place, which never looks back past the last junction. */
  headingInto(place: number): number {
    return this.bearingInto(place, Math.min(HEADING_METRES, this.metres(place - 1, place)));
  }

  headingOutOf(place: number): number {
    return this.bearingOutOf(place, Math.min(HEADING_METRES, this.metres(place, place + 1)));
  }

  /** The change of heading from before one place to after another, each taken over `metres`. */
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
    let left = metres;
    for (let i = 2 * (point + direction); left > 0 && i >= 0 && i < line.length; i += 2 * direction) {
      const dx = line[i] - x;
      const dy = line[i + 1] - y;
      const length = Math.sqrt(dx * dx * east * east + dy * dy * north * north);
      const share = Math.min(1, left / length);
      x += dx * share;
      y += dy * share;
      left -= length;
    }
    return bearingBetween(lon, lat, x, y);
  }
}
