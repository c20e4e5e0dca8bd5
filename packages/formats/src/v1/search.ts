import { INFINITE } from '@starway/core';
import {
  type Ancestry,
  ArraySearch,
  type CostedSeed,
  type Direction,
  DOWN,
  findArc,
  type HierarchyPage,
  type HierarchyPages,
  type Hop,
  type Measured,
  ORIGINAL,
  type RoadSearch,
  type Shortcuts,
  UP,
} from '@starway/core/internal';
import { ensure } from '../snapshot-error.ts';
import { guestMiddle, type Measures } from './read-hierarchy.ts';

export interface DecodedHierarchy extends HierarchyPages {
  /** Copies of the nodes of lower pages that this page's shortcuts pass, which version 1 keeps in a page of their own. */
  guestsOf(page: HierarchyPage): Shortcuts;
  expectGuests(page: HierarchyPage): void;
  measuresOf(page: HierarchyPage): Measures;
}

export class DecodedSearch extends ArraySearch implements RoadSearch, Measured {
  readonly deciseconds: Int32Array = new Int32Array(this.height);
  readonly decimetres: Int32Array = new Int32Array(this.height);
  private readonly hierarchy: DecodedHierarchy;
  private opposite: Ancestry = this;

  constructor(hierarchy: DecodedHierarchy, direction: Direction) {
    super(hierarchy, direction);
    this.hierarchy = hierarchy;
  }

  expectUnpack({ arc, lower }: Hop): void {
    const page = this.pageAt(lower);
    if (page.middle[arc] !== ORIGINAL) this.hierarchy.expectGuests(page);
  }

  unpack({ arc, lower, upper }: Hop, path: number[]): void {
    const page = this.pageAt(lower);
    const expand = (table: Shortcuts, middle: number, start: number, end: number): void => {
      if (middle < 0) {
        expand(this.hierarchy.guestsOf(page), guestMiddle(middle), start, end);
        return;
      }
      // Both halves are looked up before either is followed, so that their cache misses overlap.
      const first = table.middle[findArc(table, 2 * middle + DOWN, start)];
      const second = table.middle[findArc(table, 2 * middle + UP, end)];
      const depth = table.depth[middle];
      ensure(first !== undefined && second !== undefined, 'a shortcut has no halves');
      if (first !== ORIGINAL) expand(table, first, start, depth);
      path.push(table.node[middle]);
      if (second !== ORIGINAL) expand(table, second, depth, end);
    };
    if (page.middle[arc] === ORIGINAL) return;
    if (this.direction === UP) expand(page, page.middle[arc], lower, upper);
    else expand(page, page.middle[arc], upper, lower);
  }

  parentOf(rank: number): number {
    const { parent, firstRank } = this.hierarchy.pageOf(rank);
    return parent[rank - firstRank];
  }

  beginSweep(opposite: Ancestry): void {
    this.opposite = opposite;
    this.bottom = -1;
  }

  sweep(rank: number, distances: Int32Array): number {
    const { label, chain, opposite, direction } = this;
    const { firstRank, parent, depth, firstArc, head, weight } = this.hierarchy.pageOf(rank);
    let node = rank - firstRank;
    do {
      this.bottom = depth[node];
      const isShared = this.bottom <= opposite.bottom && opposite.chain[this.bottom] === firstRank + node;
      let best = isShared ? opposite.label[this.bottom] : INFINITE;
      for (let arc = firstArc[2 * node + direction], end = firstArc[2 * node + direction + 1]; arc < end; arc++) {
        best = Math.min(best, label[head[arc]] + weight[arc]);
      }
      label[this.bottom] = distances[node] = best;
      chain[this.bottom] = firstRank + node;
    } while (--node >= 0 && parent[node] - firstRank < parent.length);
    return rank - firstRank - node;
  }

  /** Of equal arcs into a node the last is kept, which is the one that `trace` takes. */
  measure(seeds: readonly CostedSeed[]): Measured {
    this.begin(seeds.map(({ rank, cost }) => ({ rank, offset: cost.weight })));
    this.scan(this.bottom, 0, INFINITE);
    const { label, deciseconds, decimetres } = this;
    for (const { rank, cost } of seeds) {
      deciseconds[this.depthOf(rank)] = cost.deciseconds;
      decimetres[this.depthOf(rank)] = cost.decimetres;
    }

    const { firstArc, endArc } = this;
    for (const run of this.runs) {
      const { head, weight } = run.page;
      const measures = this.hierarchy.measuresOf(run.page);
      for (let depth = run.bottom; depth >= run.top; depth--) {
        const here = label[depth];
        if (here === INFINITE) continue;
        for (let arc = firstArc[depth], end = endArc[depth]; arc < end; arc++) {
          if (here + weight[arc] !== label[head[arc]]) continue;
          deciseconds[head[arc]] = deciseconds[depth] + measures.deciseconds[arc];
          decimetres[head[arc]] = decimetres[depth] + measures.decimetres[arc];
        }
      }
    }
    return this;
  }
}
