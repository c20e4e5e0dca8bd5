import { INFINITE } from '../graph/forward-star.ts';
import { DOWN, type HierarchyPage, type HierarchyPages, ORIGINAL, UP } from './page.ts';
import { unpackShortcut } from './unpack.ts';
import { bestMeeting, type RankSeed, sharedAncestors, UpwardSearch } from './upward-search.ts';

/** An arc of the hierarchy, between the depths of its start and end. */
interface Hop {
  readonly page: HierarchyPage;
  readonly arc: number;
  readonly from: number;
  readonly to: number;
  /** The graph node at its end. */
  readonly node: number;
}

/**
 * A point-to-point query. Every shortest path rises to one ancestor that its ends share and descends from
 * there, so the query walks up the elimination tree from both ends and takes the best sum.
 */
export class HierarchySearch {
  /** The depth at which the best path turns: the lowest, if several are equal. */
  meeting = -1;
  /** The ends share the ancestors at depths below this number. */
  shared = 0;

  readonly forward: UpwardSearch;
  readonly backward: UpwardSearch;

  constructor(height: number) {
    this.forward = new UpwardSearch(height, UP);
    this.backward = new UpwardSearch(height, DOWN);
  }

  /** The shortest distance, or `INFINITE`. With `exhaustive`, the paths by the other shared ancestors are found too. */
  run(pages: HierarchyPages, sources: readonly RankSeed[], targets: readonly RankSeed[], exhaustive = false): number {
    const { forward, backward } = this;
    forward.begin(pages, sources);
    backward.begin(pages, targets);
    const shared = sharedAncestors(forward, backward);
    this.shared = shared;
    forward.scan(forward.bottom, shared, INFINITE);
    backward.scan(backward.bottom, shared, INFINITE);
    // The best sum so far is seldom beaten, and no longer label can lead to a better one.
    const limit = exhaustive ? INFINITE : Math.min(INFINITE, this.meet() + 1);
    forward.scan(shared - 1, 0, limit);
    backward.scan(shared - 1, 0, limit);
    return this.meet();
  }

  distanceVia(depth: number): number {
    return this.forward.label[depth] + this.backward.label[depth];
  }

  /** The graph node of the shared ancestor at a depth. */
  nodeAt(pages: HierarchyPages, depth: number): number {
    return nodeOf(pages, this.forward.chain[depth]);
  }

  /** The graph nodes of the path that turns at a depth, from a source to a target. */
  path(pages: HierarchyPages, meeting: number = this.meeting): number[] {
    const { start, hops } = this.hops(pages, meeting);
    for (const { page, arc } of hops) if (page.middle[arc] !== ORIGINAL) pages.expectGuests?.(page);
    const path = [start];
    for (const { page, arc, from, to, node } of hops) {
      if (page.middle[arc] !== ORIGINAL) unpackShortcut(pages, page, arc, from, to, path);
      path.push(node);
    }
    return path;
  }

  /** That path before it is unpacked: the graph node at which it starts, and its arcs in the hierarchy. */
  hops(pages: HierarchyPages, meeting: number = this.meeting): { start: number; hops: Hop[] } {
    const { forward, backward } = this;
    const hops: Hop[] = [];
    const start = forward.trace(meeting, (page, arc, from) => {
      hops.push({ page, arc, from, to: page.head[arc], node: nodeOf(pages, forward.chain[page.head[arc]]) });
    });
    hops.reverse();
    backward.trace(meeting, (page, arc, to) => {
      hops.push({ page, arc, from: page.head[arc], to, node: nodeOf(pages, backward.chain[to]) });
    });
    return { start: nodeOf(pages, forward.chain[start]), hops };
  }

  private meet(): number {
    this.meeting = bestMeeting(this.forward, this.backward, this.shared);
    return this.meeting < 0 ? INFINITE : this.distanceVia(this.meeting);
  }
}

function nodeOf(pages: HierarchyPages, rank: number): number {
  const page = pages.pageOf(rank);
  return page.node[rank - page.firstRank];
}
