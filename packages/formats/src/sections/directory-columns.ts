/** The sizes and bounds that the directory gives for each page. */
import { type Box, boxOfPoints, type RoadGraph } from '@starway/core/internal';

/** Meets no other box, and adds nothing to a union. */
export const EMPTY_BOX: Box = [2 ** 31 - 1, 2 ** 31 - 1, -(2 ** 31), -(2 ** 31)];

export function sizesOf(first: Int32Array): Int32Array {
  return first.subarray(1).map((end, i) => end - first[i]);
}

export function boxOfSegment({ lon, lat, firstPoint }: RoadGraph, segment: number): Box {
  return boxOfPoints(lon, lat, firstPoint[segment], firstPoint[segment + 1]);
}

export function unionOf(boxes: readonly Box[]): Box {
  let [west, south, east, north] = EMPTY_BOX;
  for (const box of boxes) {
    west = Math.min(west, box[0]);
    south = Math.min(south, box[1]);
    east = Math.max(east, box[2]);
    north = Math.max(north, box[3]);
  }
  return [west, south, east, north];
}

export function boxColumns(boxes: readonly Box[]): Record<'west' | 'south' | 'east' | 'north', number[]> {
  const [west, south, east, north] = [0, 1, 2, 3].map((side) => boxes.map((box) => box[side]));
  return { west, south, east, north };
}
