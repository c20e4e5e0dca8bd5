import {
  BoxIndex,
  type HierarchyPage,
  lastAtMost,
  type Measures,
  type RoadNetwork,
  type RoadTile,
  type Shortcuts,
} from '@starway/core/internal';
import type { ByteSource } from './byte-source.ts';
import { type PageCache, Slot } from './cache/page-cache.ts';
import { Pager } from './cache/pager.ts';
import type { SnapshotInfo } from './info.ts';
import type { RoadPages } from './road-pages.ts';

/** A segment's share of its tile, and of a search's window and labels. */
const SEARCH_BYTES_PER_SEGMENT = 320;

/** A snapshot's roads as the router sees them. */
export class PagedNetwork implements RoadNetwork {
  readonly bounds: RoadNetwork['bounds'];
  readonly continueStraight: boolean;
  readonly height: number;
  readonly tileBoxes: BoxIndex;
  readonly tileKinds: Int32Array;
  readonly firstSegment: Int32Array;
  readonly maxSearchSegments: number;

  private readonly pages: RoadPages;
  private readonly cache: PageCache;
  private readonly pager: Pager;
  private readonly derived: Map<string, Slot> = new Map();

  constructor(info: SnapshotInfo, pages: RoadPages, source: ByteSource, cache: PageCache) {
    this.bounds = pages.summary.bounds;
    this.continueStraight = info.profile.continueStraight;
    this.height = pages.summary.hierarchyHeight;
    this.tileBoxes = new BoxIndex(pages.tileBoxes);
    this.tileKinds = pages.tileKinds;
    this.firstSegment = pages.firstSegment;
    this.maxSearchSegments = Math.floor(cache.maxBytes / SEARCH_BYTES_PER_SEGMENT);
    this.pages = pages;
    this.cache = cache;
    this.pager = new Pager(source, cache);
  }

  async read<Result>(work: () => Result): Promise<Result> {
    return (await this.pager.readEach([undefined], work))[0];
  }

  readEach<Item, Result>(items: readonly Item[], work: (item: Item, index: number) => Result): Promise<Result[]> {
    return this.pager.readEach(items, work);
  }

  tile(index: number): RoadTile {
    return this.pager.get(this.pages.tiles[index]);
  }

  nodeIdsOf(tile: number): Float64Array {
    return this.pager.get(this.pages.ids[tile]).node;
  }

  pageOf(rank: number): HierarchyPage {
    return this.pager.get(this.pages.hierarchy[this.indexOf(rank)]);
  }

  guestsOf(page: HierarchyPage): Shortcuts {
    return this.pager.get(this.pages.guests[this.indexOf(page.firstRank)]);
  }

  measuresOf(page: HierarchyPage): Measures {
    return this.pager.get(this.pages.measures[this.indexOf(page.firstRank)]);
  }

  expectTile(index: number, withNodeIds = false): void {
    this.pager.expect(this.pages.tiles[index]);
    if (withNodeIds) this.pager.expect(this.pages.ids[index]);
  }

  expectGuests(page: HierarchyPage): void {
    this.pager.expect(this.pages.guests[this.indexOf(page.firstRank)]);
  }

  expectAncestors(rank: number, withMeasures = false): void {
    const { hierarchy, measures, firstParent, parentPage } = this.pages;
    const expectFrom = (index: number): void => {
      const isNew = this.pager.expect(hierarchy[index]);
      if (!(withMeasures && this.pager.expect(measures[index])) && !isNew) return;
      for (let i = firstParent[index]; i < firstParent[index + 1]; i++) expectFrom(parentPage[i]);
    };
    expectFrom(this.indexOf(rank));
  }

  keep(key: string, value: unknown, bytes: number): void {
    const slot = this.derived.get(key) ?? new Slot(bytes);
    this.derived.set(key, slot);
    this.cache.store(slot, value, bytes);
  }

  kept(key: string): unknown {
    const slot = this.derived.get(key);
    if (slot) slot.used = this.cache.clock;
    return slot?.value;
  }

  private indexOf(rank: number): number {
    return lastAtMost(this.pages.firstRank, rank);
  }
}
