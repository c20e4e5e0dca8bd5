import { INFINITE } from '../graph/forward-star.ts';
import { type Direction, findArc, type HierarchyPage, type HierarchyPages } from './page.ts';

/** Where an upward search starts. The seeds of one upward search must be ancestors of one another. */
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

/** The part of a chain that lies in one page, from the depth `bottom` up to the depth `top`. */
export interface PageRun {
  readonly page: HierarchyPage;
  readonly bottom: number;
  readonly top: number;
}

/**
 * Half of a query: the distances from a node up to its ancestors, or from those down to it. Everything is
 * indexed by depth, so the labels fit the processor's first cache and need no priority queue.
 */
export class UpwardSearch implements Ancestry {
  readonly label: Int32Array;
  readonly chain: Int32Array;
  /** Where the arcs of the ancestor at each depth start and end in its page. */
  readonly firstArc: Int32Array;
  readonly endArc: Int32Array;
  bottom = 0;
  runs: PageRun[] = [];

  private readonly direction: Direction;

  constructor(height: number, direction: Direction) {
    this.label = new Int32Array(height);
    this.chain = new Int32Array(height);
    this.firstArc = new Int32Array(height);
    this.endArc = new Int32Array(height);
    this.direction = direction;
  }

  /** Lists the ancestors before any is scanned, so that their cache misses overlap: a quarter faster. */
  begin(pages: HierarchyPages, seeds: readonly RankSeed[]): void {
    const { chain, firstArc, endArc, label, direction } = this;
    let rank = seeds[0].rank;
    for (const seed of seeds) rank = Math.min(rank, seed.rank);
    this.bottom = depthOf(pages, rank);
    this.runs = [];
    for (let depth = this.bottom; depth >= 0; ) {
      const page = pages.pageOf(rank);
      const { firstRank, parent, firstArc: lists } = page;
      const bottom = depth;
      do {
        const node = rank - firstRank;
        chain[depth] = rank;
        firstArc[depth] = lists[2 * node + direction];
        endArc[depth] = lists[2 * node + direction + 1];
        rank = parent[node];
      } while (--depth >= 0 && rank - firstRank < parent.length);
      this.runs.push({ page, bottom, top: depth + 1 });
    }

    label.fill(INFINITE, 0, this.bottom + 1);
    for (const seed of seeds) {
      const depth = depthOf(pages, seed.rank);
      label[depth] = Math.min(label[depth], seed.offset);
    }
  }

  /** Relaxes the arcs of the ancestors from one depth up to another, where their labels are below `limit`. */
  scan(from: number, to: number, limit: number): void {
    const { label, firstArc, endArc } = this;
    for (const { page, bottom, top } of this.runs) {
      const { head, weight } = page;
      for (let depth = Math.min(from, bottom), last = Math.max(to, top); depth >= last; depth--) {
        const here = label[depth];
        if (here >= limit) continue;
        for (let arc = firstArc[depth], end = endArc[depth]; arc < end; arc++) {
          // A minimum without a branch, which the processor would often guess wrong.
          const above = head[arc];
          const before = label[above];
          const change = (here + weight[arc] - before) | 0;
          label[above] = (before + (change & (change >> 31))) | 0;
        }
      }
    }
  }

  /**
   * Calls `visit` with each arc of the best path from a depth back to a seed, and returns the seed's depth.
   * Finding them afterwards is cheaper than noting parents in `scan`. Of equal arcs, the highest node's is taken.
   */
  trace(start: number, visit: (page: HierarchyPage, arc: number, depth: number) => void): number {
    const { label, chain } = this;
    let above = start;
    for (const { page, bottom, top } of this.runs.toReversed()) {
      for (let depth = Math.max(top, start + 1); depth <= bottom; depth++) {
        if (label[depth] > label[above]) continue;
        const arc = findArc(page, 2 * (chain[depth] - page.firstRank) + this.direction, above);
        if (arc < 0 || label[depth] + page.weight[arc] !== label[above]) continue;
        visit(page, arc, depth);
        above = depth;
      }
    }
    return above;
  }

  /** Searches up to the root, and returns a copy of the result that holds on to no page. */
  complete(pages: HierarchyPages, seeds: readonly RankSeed[]): Ancestry {
    this.begin(pages, seeds);
    const { bottom } = this;
    this.scan(bottom, 0, INFINITE);
    return { chain: this.chain.slice(0, bottom + 1), label: this.label.slice(0, bottom + 1), bottom };
  }
}

export function depthOf(pages: HierarchyPages, rank: number): number {
  const page = pages.pageOf(rank);
  return page.depth[rank - page.firstRank];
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
