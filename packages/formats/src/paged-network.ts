import {
  type Box,
  BoxIndex,
  type Direction,
  lastAtMost,
  type RoadNetwork,
  type RoadSearch,
  type RoadTile,
  type TileIds,
} from '@starway/core/internal';
import type { Storage } from './byte-source.ts';
import { type PageCache, Slot } from './cache/page-cache.ts';
import { PageLoader } from './cache/page-loader.ts';
import { Pager } from './cache/pager.ts';
import type { Front } from './container/front.ts';
import { type RoadDirectory, type RoadPages, readRoadDirectory } from './sections/road-directory.ts';
import { roadPages } from './sections/road-pages.ts';
import { damaged } from './snapshot-error.ts';

/** A segment's share of its tile, and of a search's window and labels. */
const SEARCH_BYTES_PER_SEGMENT = 320;
/**
 * Of the hierarchy's lowest pages whose bounds hold a point, one of the few with the smallest bounds nearly always has
 * its road. Those with larger bounds often have other ancestors, whose pages are too large to read on a guess.
 */
const GUESSES = { leaves: 5, withAncestors: 2 } as const;
/** A larger region would push out too much of what other regions are using. */
const PRELOAD_SHARE = 0.5;

/** A snapshot's roads as the router sees them. */
export class PagedNetwork implements RoadNetwork {
  readonly bounds: RoadNetwork['bounds'];
  readonly continueStraight: boolean;
  readonly searchesFromOwnEdges: boolean;
  readonly tileBoxes: BoxIndex;
  readonly tileKinds: Int32Array;
  readonly firstSegment: Int32Array;
  readonly maxSearchSegments: number;
  readonly directory: RoadDirectory;

  private readonly pages: RoadPages;
  private readonly leafBoxes: BoxIndex;
  private readonly cache: PageCache;
  private readonly loader: PageLoader;
  private readonly pager: Pager;
  private readonly derived: Map<string, Slot> = new Map();

  static async open(front: Front, storage: Storage, cache: PageCache): Promise<PagedNetwork> {
    const directory = readRoadDirectory(front);
    const pagesOf = front.info.version === 1 ? (await import('./v1/road-pages.ts')).roadPagesOfVersion1 : roadPages;
    return new PagedNetwork(front, directory, pagesOf(front, directory, cache), storage, cache);
  }

  private constructor(front: Front, directory: RoadDirectory, pages: RoadPages, storage: Storage, cache: PageCache) {
    this.bounds = directory.summary.bounds;
    this.continueStraight = front.info.profile.continueStraight;
    this.searchesFromOwnEdges = front.info.version > 1;
    this.tileBoxes = new BoxIndex(directory.tileBoxes);
    this.tileKinds = directory.tileKinds;
    this.firstSegment = directory.firstSegment;
    this.maxSearchSegments = Math.floor(cache.maxBytes / SEARCH_BYTES_PER_SEGMENT);
    this.directory = directory;
    this.pages = pages;
    this.leafBoxes = new BoxIndex(directory.leafBoxes);
    this.cache = cache;
    this.loader = new PageLoader(storage, cache);
    this.pager = new Pager(this.loader, cache, pages.areReadInPlace ? cache.arenaBytes : cache.maxBytes);
  }

  async read<Result>(work: () => Result): Promise<Result> {
    return (await this.pager.readEach([undefined], work))[0];
  }

  readEach<Item, Result>(items: readonly Item[], work: (item: Item, index: number) => Result): Promise<Result[]> {
    return this.pager.readEach(items, work);
  }

  tile(index: number): RoadTile {
    return this.pager.get(this.pages.tiles.at(index));
  }

  idsOf(tile: number): TileIds {
    return this.pager.get(this.pages.ids.at(tile));
  }

  createSearch(direction: Direction): RoadSearch {
    return this.pages.createSearch(direction, this.pager);
  }

  expectTile(index: number, withIds = false): void {
    this.pager.expect(this.pages.tiles.at(index));
    if (withIds) this.pager.expect(this.pages.ids.at(index));
  }

  expectTiles(list: () => Iterable<number>): void {
    this.pager.expectLater(() => {
      for (const index of list()) this.expectTile(index);
    });
  }

  expectTilesOf(edges: readonly number[], withIds = false): void {
    const { firstSegment } = this;
    this.pager.expectLater(() => {
      let index = -1;
      for (const edge of edges) {
        if (index >= 0 && edge >= 2 * firstSegment[index] && edge < 2 * firstSegment[index + 1]) continue;
        index = lastAtMost(firstSegment, edge >> 1);
        this.expectTile(index, withIds);
      }
    });
  }

  expectAncestors(rank: number, withMeasures = false): void {
    this.pager.expectLater(() => this.expectFrom([lastAtMost(this.directory.firstRank, rank)], withMeasures));
  }

  expectSearchFrom(box: Box, withMeasures = false): void {
    const { leafBoxes } = this.directory;
    const sizeOf = (page: number): number =>
      leafBoxes[4 * page + 2] - leafBoxes[4 * page] + leafBoxes[4 * page + 3] - leafBoxes[4 * page + 1];
    this.pager.guess(() => {
      const likeliest = this.leafBoxes.meeting(box).sort((a, b) => sizeOf(a) - sizeOf(b));
      this.expectFrom(likeliest.slice(0, GUESSES.withAncestors), withMeasures);
      for (const index of likeliest.slice(0, GUESSES.leaves)) this.pager.expect(this.pages.hierarchy.at(index));
    });
  }

  damaged(fault: string): Error {
    return damaged(fault);
  }

  keep(key: string, value: unknown, bytes: number): void {
    const slot = this.derived.get(key) ?? new Slot(bytes);
    this.derived.set(key, slot);
    this.cache.admit(slot, bytes);
    slot.value = value;
  }

  kept(key: string): unknown {
    const slot = this.derived.get(key);
    if (!slot) return undefined;
    slot.used = this.cache.clock;
    this.cache.countUse(slot);
    return slot.value;
  }

  /** Call it inside `read`. */
  checkHierarchyPage(index: number): void {
    this.pages.checkHierarchyPage(index, this.pager);
  }

  /** Returns whether the region is one to hold whole. */
  async preload(): Promise<boolean> {
    const { tiles, ids, hierarchy, areReadInPlace } = this.pages;
    if (!areReadInPlace || tiles.bytes + ids.bytes + hierarchy.bytes > PRELOAD_SHARE * this.cache.maxBytes)
      return false;
    await this.loader.preload([...tiles.all(), ...ids.all(), ...hierarchy.all()].sort((a, b) => a.offset - b.offset));
    return true;
  }

  /** Expects some hierarchy pages, and all those that hold ancestors of their nodes. */
  private expectFrom(lowest: readonly number[], withMeasures: boolean): void {
    const { firstParent, parentPage } = this.directory;
    const indices = new Set(lowest);
    for (const index of indices) {
      this.pager.expect(this.pages.hierarchy.at(index));
      if (withMeasures) this.pager.expect(this.pages.measures.at(index));
      for (let i = firstParent[index]; i < firstParent[index + 1]; i++) indices.add(parentPage[i]);
    }
  }
}
