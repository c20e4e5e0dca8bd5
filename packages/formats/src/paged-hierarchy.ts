import {
  type Box,
  type BoxIndex,
  DOWN,
  HierarchySearch,
  lastAtMost,
  type RoadHierarchy,
  type RoadSearch,
  UP,
} from '@starway/core/internal';
import type { Pager } from './cache/pager.ts';
import type { HierarchyPageLists, RoadDirectory } from './sections/road-directory.ts';
import { ensure } from './snapshot-error.ts';

/**
 * Of the hierarchy's lowest pages whose bounds hold a point, one of the few with the smallest bounds nearly always has
 * its road. Those with larger bounds often have other ancestors, whose pages are too large to read on a guess.
 */
const GUESSES = { leaves: 5, withAncestors: 2 } as const;

/** One customization of a snapshot's hierarchy, as the router sees it. */
export class PagedHierarchy implements RoadHierarchy {
  readonly search: HierarchySearch<RoadSearch>;
  readonly firstRank: Int32Array;
  readonly pages: HierarchyPageLists;

  private readonly directory: RoadDirectory;
  private readonly leafBoxes: BoxIndex;
  private readonly pager: Pager;

  constructor(pages: HierarchyPageLists, directory: RoadDirectory, leafBoxes: BoxIndex, pager: Pager) {
    this.search = new HierarchySearch(pages.createSearch(UP, pager), pages.createSearch(DOWN, pager));
    this.firstRank = directory.firstRank;
    this.pages = pages;
    this.directory = directory;
    this.leafBoxes = leafBoxes;
    this.pager = pager;
  }

  parentPages(page: number): Int32Array {
    const { firstParent, parentPage } = this.directory;
    const parents = parentPage.subarray(firstParent[page], firstParent[page + 1]);
    ensure(
      parents.every((parent) => parent > page && parent < this.pages.hierarchy.length),
      "a page's parent is not a later page",
    );
    return parents;
  }

  expectAncestors(rank: number, withMeasures = false): void {
    this.pager.expectLater(() => this.expectFrom([lastAtMost(this.firstRank, rank)], withMeasures));
  }

  guessAt(box: () => Box, leaves: number = GUESSES.leaves): void {
    const sizeOf = (page: number): number => {
      const [west, south, east, north] = this.leafBoxes.at(page);
      return east - west + north - south;
    };
    this.pager.guess(() => {
      const likeliest = this.leafBoxes.meeting(box()).sort((a, b) => sizeOf(a) - sizeOf(b));
      this.expectFrom(likeliest.slice(0, GUESSES.withAncestors), false);
      for (const index of likeliest.slice(0, leaves)) this.pager.expect(this.pages.hierarchy.at(index));
    });
  }

  /** Call it inside `read`. */
  checkPage(index: number): void {
    this.pages.checkPage(index, this.pager);
  }

  /** Expects some pages, and all those that hold ancestors of their nodes. */
  private expectFrom(lowest: readonly number[], withMeasures: boolean): void {
    const indices = new Set(lowest);
    for (const index of indices) {
      this.pager.expect(this.pages.hierarchy.at(index));
      if (withMeasures) this.pager.expect(this.pages.measures.at(index));
      for (const parent of this.parentPages(index)) indices.add(parent);
    }
  }
}
