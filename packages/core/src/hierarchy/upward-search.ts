import { INFINITE } from '../graph/forward-star.ts';

/** Where an upward search starts. The seeds of one search must be ancestors of one another. */
export interface RankSeed {
  readonly rank: number;
  readonly offset: number;
}

/** A node's ancestors, by depth: their ranks, and the distance to or from each. */
export interface Ancestry {
  readonly chain: Int32Array;
  readonly label: Int32Array;
  /** The depth of the lowest seed. */
  readonly bottom: number;
}

/** An arc of the hierarchy between two ancestors, named by their depths. It belongs to the `lower` one. */
export interface Hop {
  readonly arc: number;
  readonly lower: number;
  readonly upper: number;
}

/**
 * Half of a query: the distances from a node up to its ancestors, or from those down to it. Everything is
 * indexed by depth, so the labels fit the processor's first cache and need no priority queue.
 */
export interface UpwardSearch extends Ancestry {
  /** One more than the greatest depth. */
  readonly height: number;
  /** Lists the seeds' ancestors, and labels the seeds. */
  begin(seeds: readonly RankSeed[]): void;
  /** Relaxes the arcs of the ancestors from one depth up to another, where their labels are below `limit`. */
  scan(from: number, to: number, limit: number): void;
  /**
   * The arcs of the best path between a depth and a seed, from that depth down. Finding them afterwards is cheaper
   * than noting parents in `scan`. Of equal arcs, the highest node's is taken.
   */
  trace(start: number): Hop[];
  /** The graph node of the ancestor at a depth. */
  nodeAt(depth: number): number;
}

/** Searches up to the root, and returns a copy of the result. */
export function complete(search: UpwardSearch, seeds: readonly RankSeed[]): Ancestry {
  search.begin(seeds);
  const { bottom } = search;
  search.scan(bottom, 0, INFINITE);
  return { chain: search.chain.slice(0, bottom + 1), label: search.label.slice(0, bottom + 1), bottom };
}

/** Two nodes share the ancestors at the depths below this number. */
export function sharedAncestors(first: Ancestry, second: Ancestry): number {
  let low = 0;
  let high = Math.min(first.bottom, second.bottom) + 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (first.chain[middle] === second.chain[middle]) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The depth at which the best path turns, the lowest of equal ones, or -1 if there is no path. */
export function bestMeeting(
  forward: Ancestry,
  backward: Ancestry,
  shared: number = sharedAncestors(forward, backward),
): number {
  const up = forward.label;
  const down = backward.label;
  let best = INFINITE;
  let meeting = -1;
  for (let depth = shared - 1; depth >= 0; depth--) {
    const change = (up[depth] + down[depth] - best) | 0;
    const ifShorter = change >> 31;
    best = (best + (change & ifShorter)) | 0;
    meeting ^= (meeting ^ depth) & ifShorter;
  }
  return meeting;
}
