import { INFINITE } from '../graph/forward-star.ts';
import { type Direction, findArc, type HierarchyPage, type HierarchyPages } from './page.ts';
import type { Hop, RankSeed, UpwardSearch } from './upward-search.ts';

/** The ancestors that lie in one page, from the depth `bottom` up to the depth `top`. */
interface PageRun {
  readonly page: HierarchyPage;
  readonly bottom: number;
  readonly top: number;
}

/** An upward search of a hierarchy that is held in plain arrays. */
export class ArraySearch implements UpwardSearch {
  readonly height: number;
  readonly label: Int32Array;
  readonly chain: Int32Array;
  /** Where the arcs of the ancestor at each depth start and end in its page. */
  readonly firstArc: Int32Array;
  readonly endArc: Int32Array;
  bottom = 0;
  runs: PageRun[] = [];

  protected readonly direction: Direction;
  private readonly pages: HierarchyPages;

  constructor(pages: HierarchyPages, direction: Direction) {
    const { height } = pages;
    this.height = height;
    this.pages = pages;
    this.label = new Int32Array(height);
    this.chain = new Int32Array(height);
    this.firstArc = new Int32Array(height);
    this.endArc = new Int32Array(height);
    this.direction = direction;
  }

  /** Lists the ancestors before any is scanned, so that their cache misses overlap: a quarter faster. */
  begin(seeds: readonly RankSeed[]): void {
    const { chain, firstArc, endArc, label, direction, pages } = this;
    let rank = seeds[0].rank;
    for (const seed of seeds) rank = Math.min(rank, seed.rank);
    this.bottom = this.depthOf(rank);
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
      const depth = this.depthOf(seed.rank);
      label[depth] = Math.min(label[depth], seed.offset);
    }
  }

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

  trace(start: number): Hop[] {
    const { label, chain } = this;
    const hops: Hop[] = [];
    let upper = start;
    for (const { page, bottom, top } of this.runs.toReversed()) {
      for (let lower = Math.max(top, start + 1); lower <= bottom; lower++) {
        if (label[lower] > label[upper]) continue;
        const arc = findArc(page, 2 * (chain[lower] - page.firstRank) + this.direction, upper);
        if (arc < 0 || label[lower] + page.weight[arc] !== label[upper]) continue;
        hops.push({ arc, lower, upper });
        upper = lower;
      }
    }
    return hops;
  }

  nodeAt(depth: number): number {
    const page = this.pageAt(depth);
    return page.node[this.chain[depth] - page.firstRank];
  }

  protected pageAt(depth: number): HierarchyPage {
    return this.pages.pageOf(this.chain[depth]);
  }

  depthOf(rank: number): number {
    const page = this.pages.pageOf(rank);
    return page.depth[rank - page.firstRank];
  }
}
