import type { TravelMode } from './step.ts';

/** The distances in metres by which turns are merged and names are announced. They are shorter for slower modes. */
interface Thresholds {
  /** Two turns this close get one instruction, as at a staggered crossing. */
  readonly staggered: number;
  /** A turn and a slight turn this close get one instruction. A named road this short is not worth naming. */
  readonly slightTurn: number;
  /** Two turns this close that make a U-turn across a divided road get one instruction. */
  readonly median: number;
  /** A slip road this short is part of the turn into the road at its end. */
  readonly slipRoad: number;
  /** Any other unnamed road this short is part of the turn into the road at its end. */
  readonly unnamedRoad: number;
  /** A new name gets a step if the road keeps it for this distance. */
  readonly newName: number;
}

export const THRESHOLDS: Readonly<Record<TravelMode, Thresholds>> = {
  car: { staggered: 12, slightTurn: 30, median: 50, slipRoad: 120, unnamedRoad: 60, newName: 200 },
  bike: { staggered: 12, slightTurn: 20, median: 30, slipRoad: 60, unnamedRoad: 40, newName: 120 },
  foot: { staggered: 10, slightTurn: 15, median: 0, slipRoad: 30, unnamedRoad: 30, newName: 60 },
};
