import type { Position } from '@starway/core/roads';

export type Bounds = readonly [west: number, south: number, east: number, north: number];

/** The place at shares `x` and `y` of the way across a snapshot's bounds, whose east may lie past 180°. */
export function positionIn([west, south, east, north]: Bounds, x: number, y: number): Position {
  return [((west + x * (east - west) + 540) % 360) - 180, south + y * (north - south)];
}
