import type { Position } from '../../packages/core/src/roads/index.ts';
import { portoTrips } from '../porto-data.ts';
import { seeded } from '../race.ts';
import { SIDE, shifted } from './generate.ts';

export const COPIES: number = SIDE * SIDE;
const CORNERS = [0, SIDE - 1, COPIES - SIDE, COPIES - 1];

export type Trip = readonly Position[];

/** Trips between places on Porto's roads. `copiesOf` turns a drawn copy into those of a trip's two ends. */
export function trips(round: number, count: number, copiesOf: (copy: number, trip: number) => number[]): Trip[] {
  const drawn = seeded(100 + round, count, COPIES);
  return portoTrips(round, count).map((ends, trip) =>
    ends.map((end, i) => shifted(end, copiesOf(drawn[trip], trip)[i])),
  );
}

export function randomTrips(round: number, count: number): Trip[] {
  const others = seeded(200 + round, count, COPIES);
  return trips(round, count, (copy, trip) => [copy, others[trip]]);
}

export function cornerTrips(round: number, count: number): Trip[] {
  return trips(round, count, (copy) => [CORNERS[copy % 4], CORNERS[3 - (copy % 4)]]);
}
