/** The loops over a tile's columns. docs/snapshot-format.md describes the columns. */
import { countOf, valueAt } from './columns.ts';
import { fail } from './env.ts';
import { BAD_TURN } from './faults.ts';

export const GROUP_SEGMENTS = 16;

// Per group of segments.
export const WEST = 0;
export const SOUTH = 1;
export const EAST = 2;
export const NORTH = 3;
// Per segment.
export const DECIMETRES = 4;
export const COPY = 5;
export const FIRST_BEND = 6;
export const RANK = 7;
export const RANK_STEP = 8;
// Per bend.
export const LON_STEP = 9;
export const LAT_STEP = 10;
// Per edge.
export const JUNCTION = 11;
export const STANDING = 12;
export const DURATION = 13;
export const PENALTY = 14;
export const FIRST_TURN = 15;
// Per edge, and then per foreign edge.
export const ROAD = 16;
export const BEARING = 17;
// Per foreign edge.
export const FOREIGN_EDGE = 18;
export const FOREIGN_RANK = 19;
// Per junction.
export const LON = 20;
export const LAT = 21;
export const FIRST_ARM = 22;
// Per arm.
export const ARM = 23;
// Per turn.
export const TURN = 24;
// Per type of turn.
export const TURN_ARM = 25;
export const TURN_COPY = 26;
export const TURN_DURATION = 27;
export const TURN_PENALTY = 28;
// Per road.
export const KIND = 29;
export const FLAGS = 30;
export const NAME = 31;
export const REF = 32;
export const DESTINATIONS = 33;
export const EXITS = 34;
// Per text, and the bytes of the texts.
export const FIRST_BYTE = 35;
export const TEXT = 36;

/** The first segment from `start` on whose own bounds meet a box, or -1. */
export function nextSegmentMeeting(
  page: number,
  start: number,
  west: number,
  south: number,
  east: number,
  north: number,
): number {
  const count = countOf(page, DECIMETRES);
  for (let group = start >> 4; GROUP_SEGMENTS * group < count; group++) {
    if (valueAt(page, WEST, group) > east || valueAt(page, EAST, group) < west) continue;
    if (valueAt(page, SOUTH, group) > north || valueAt(page, NORTH, group) < south) continue;
    const first = GROUP_SEGMENTS * group;
    for (let segment = Math.max(first, start); segment < first + GROUP_SEGMENTS && segment < count; segment++) {
      if (spans(page, segment, LON, LON_STEP, west, east) && spans(page, segment, LAT, LAT_STEP, south, north)) {
        return segment;
      }
    }
  }
  return -1;
}

/** Whether a segment's range along one axis meets the range from `low` to `high`. */
function spans(page: number, segment: number, axis: number, steps: number, low: number, high: number): boolean {
  let value = valueAt(page, axis, valueAt(page, JUNCTION, 2 * segment));
  const end = valueAt(page, axis, valueAt(page, JUNCTION, 2 * segment + 1));
  let least = Math.min(value, end);
  let most = Math.max(value, end);
  for (
    let bend = valueAt(page, FIRST_BEND, segment), last = valueAt(page, FIRST_BEND, segment + 1);
    bend < last;
    bend++
  ) {
    value = (value + valueAt(page, steps, bend)) | 0;
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return least <= high && most >= low;
}

/** The region-wide number of the edge along an arm. `firstEdge` is that of the tile's edge 0. */
export function armEdge(page: number, firstEdge: number, arm: number): number {
  const edge = valueAt(page, ARM, arm);
  const ownEdges = countOf(page, JUNCTION);
  return edge < ownEdges ? firstEdge + edge : valueAt(page, FOREIGN_EDGE, edge - ownEdges);
}

/** The arm that a turn at the end of an edge takes, by its number in the tile. */
export function armOfTurn(page: number, edge: number, turn: number): number {
  const junction = valueAt(page, JUNCTION, edge ^ 1);
  const taken = valueAt(page, TURN_ARM, valueAt(page, TURN, turn));
  const first = valueAt(page, FIRST_ARM, junction);
  if (taken < 0 || taken >= valueAt(page, FIRST_ARM, junction + 1) - first) fail(BAD_TURN);
  return first + taken;
}

export function turnHead(page: number, firstEdge: number, edge: number, turn: number): number {
  const copy = valueAt(page, TURN_COPY, valueAt(page, TURN, turn));
  return (armEdge(page, firstEdge, armOfTurn(page, edge, turn)) + 2 * copy) | 0;
}

/** The turn from an edge into the edge with the region-wide number `head`, or -1. */
export function turnInto(page: number, firstEdge: number, edge: number, head: number): number {
  for (let turn = valueAt(page, FIRST_TURN, edge), end = valueAt(page, FIRST_TURN, edge + 1); turn < end; turn++) {
    if (turnHead(page, firstEdge, edge, turn) === head) return turn;
  }
  return -1;
}
