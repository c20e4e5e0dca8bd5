/** Turns the times of a `Reach`, which are per edge, into a time for every position along a segment. */

import type { Closures } from '../closures.ts';
import { holds, isCopy, localEdge } from '../edges.ts';
import { RoadFlag } from '../road.ts';
import type { RoadTile } from '../road-tile.ts';
import { isOpen } from '../snapping/candidates.ts';
import type { Reach } from './reach.ts';

/** One way of travelling a segment: from the fraction `start` of its length to the end at `end`, 0 or 1. */
interface Run {
  readonly start: number;
  readonly end: number;
  readonly startTime: number;
  /** For the whole segment. */
  readonly duration: number;
}

export interface TimedSegment {
  readonly segment: number;
  /** Nobody can leave it for the land alongside. */
  readonly isFenced: boolean;
  /** None if it is out of reach. */
  readonly runs: readonly Run[];
}

/** The segments of a tile that say something about the ground they cross, reached or not. */
export function* timedSegments(tile: RoadTile, reach: Reach, closures: Closures): Generator<TimedSegment> {
  const times = reach.times.get(tile.index);
  const positions = reach.positions.filter(({ edge }) => holds(tile, edge));
  const runAlong = (edge: number, startTime: number, fraction?: number): Run => {
    const end = ((edge & 1) === 1) === reach.inbound ? 1 : 0;
    const start = fraction === undefined ? 1 - end : edge & 1 ? 1 - fraction : fraction;
    return { start, end, startTime, duration: tile.duration(edge) };
  };

  for (let segment = 0; segment < tile.segmentCount; segment++) {
    const { kind, flags } = tile.road(2 * segment);
    if (tile.copy(segment) > 0 || kind === 'ferry') continue;
    const runs: Run[] = [];
    for (let edge = 2 * segment; edge >> 1 === segment || isCopy(tile, edge >> 1); edge++) {
      if (times && Number.isFinite(times[edge]) && isOpen(tile, edge, closures)) runs.push(runAlong(edge, times[edge]));
    }
    for (const at of positions) {
      const edge = localEdge(tile, at.edge);
      if (edge >> 1 === segment) runs.push(runAlong(edge, 0, at.fraction));
    }
    const isFenced = kind === 'motorway' || (flags & RoadFlag.tunnel) !== 0;
    // A yard that no route enters is no reason to leave a hole: a trip there ends on the street outside.
    const isStreet = !isFenced && (tile.isConnected(2 * segment) || tile.isConnected(2 * segment + 1));
    if (runs.length > 0 || isStreet) yield { segment, isFenced, runs };
  }
}

/** The deciseconds to the position at `fraction` of a segment's length. */
export function timeAt({ runs }: TimedSegment, fraction: number): number {
  let best = Number.POSITIVE_INFINITY;
  for (const { start, end, startTime, duration } of runs) {
    const travelled = end === 1 ? fraction - start : start - fraction;
    if (travelled >= 0) best = Math.min(best, startTime + travelled * duration);
  }
  return best;
}
