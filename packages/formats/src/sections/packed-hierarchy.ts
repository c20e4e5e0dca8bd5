/** The pages of a version 2 hierarchy, as they lie in the cache's memory. */
import type { Page } from '../cache/page.ts';
import type { PageCache } from '../cache/page-cache.ts';
import { PageSchema, placePage } from '../container/packed-page.ts';
import { DEPTH, EDGE, FIRST_ARC, HEAD, MIDDLE, PARENT, WEIGHT } from '../kernels/hierarchy-page.ts';
import { ARC_DECIMETRES, ARC_PENALTY } from '../kernels/shortcuts.ts';
import { ensure } from '../snapshot-error.ts';

const HIERARCHY_SCHEMA = new PageSchema({
  edge: EDGE,
  depth: DEPTH,
  firstArc: FIRST_ARC,
  head: HEAD,
  middle: MIDDLE,
  parent: PARENT,
  weight: WEIGHT,
});
const MEASURES_SCHEMA = new PageSchema({ penalty: ARC_PENALTY, decimetres: ARC_DECIMETRES });

export interface PackedHierarchyPage {
  readonly page: Page;
  readonly firstRank: number;
  /** With the copied nodes. */
  readonly nodeCount: number;
}

/** A time and a length for each arc, at `offset` from the page's address. */
export interface PackedMeasures {
  readonly page: Page;
  readonly offset: number;
}

/** Checks that every list of arcs lies within the columns, which lets a search read those without checks. */
export function loadHierarchyPage(
  bytes: Uint8Array,
  page: Page,
  cache: PageCache,
  firstRank: Int32Array,
): PackedHierarchyPage {
  placePage(page, bytes, HIERARCHY_SCHEMA, cache);
  const { kernels } = cache.arena.memory;
  const count = (column: number): number => kernels.countOf(page.address, column);
  const ownNodes = firstRank[page.index + 1] - firstRank[page.index];
  ensure(count(PARENT) === ownNodes && count(EDGE) >= ownNodes, 'a hierarchy page has the wrong number of nodes');
  kernels.checkOffsets(page.address, FIRST_ARC, count(HEAD));
  const ownArcs = kernels.valueAt(page.address, FIRST_ARC, 2 * ownNodes);
  ensure(count(WEIGHT) === ownArcs, 'a hierarchy page has the wrong number of weights');
  return { page, firstRank: firstRank[page.index], nodeCount: count(EDGE) };
}

export function loadMeasures(
  bytes: Uint8Array,
  page: Page,
  cache: PageCache,
  base: PackedHierarchyPage,
): PackedMeasures {
  const { memory } = cache.arena;
  const offset = placePage(page, bytes, MEASURES_SCHEMA, cache, 8 * memory.kernels.countOf(base.page.address, WEIGHT));
  memory.kernels.expandMeasures(base.page.address, page.address, page.address + offset);
  return { page, offset };
}
