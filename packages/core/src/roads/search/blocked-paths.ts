/** Tells which of the hierarchy's paths run into a closure. */
import { INFINITE } from '../../graph/forward-star.ts';
import type { RankSeed } from '../../hierarchy/upward-search.ts';
import { localEdge, tileIndexOf, tileOf } from '../edges.ts';
import type { RoadSearch } from '../road-network.ts';
import type { SearchContext } from './context.ts';

const EDGES_PER_SCAN = 2;

/** An arc of the hierarchy. Until it has been checked, `suspects` are those of its edges that may be blocked. */
interface Shortcut {
  suspects: number[] | undefined;
  isBlocked: boolean;
}

/** Whether a trip can pass through all of a path's edges, leaving aside its first and last. Call it inside `read`. */
export function isOpenPath(context: SearchContext, edges: readonly number[]): boolean {
  return lastBlocked(context, edges.slice(1, -1)) === undefined;
}

/** The last blocked edge of a path in the hierarchy, if it has one. Call it inside `read`. */
export function lastBlocked(context: SearchContext, edges: readonly number[]): number | undefined {
  const suspects = suspectsAmong(context, edges);
  context.network.expectTilesOf(suspects);
  return suspects.findLast((edge) => isBlockedEdge(context, edge));
}

/** Call it inside `read`. */
export function isBlockedEdge({ network, closures }: SearchContext, edge: number): boolean {
  const tile = tileOf(network, edge);
  return closures.blocks(tile, localEdge(tile, edge));
}

/** Checks the halves of many paths, which share most of their arcs, for one direction of the search. */
export class HalfPaths {
  private readonly context: SearchContext;
  private readonly search: RoadSearch;
  /** By the rank of the lower end and the depth of the upper. */
  private readonly shortcuts: Map<number, Shortcut> = new Map();

  constructor(context: SearchContext, search: RoadSearch) {
    this.context = context;
    this.search = search;
  }

  /** Those of some depths whose best path from the seeds, or to them, has a blocked edge other than the seed. */
  async blockedAmong(seeds: readonly RankSeed[], depths: readonly number[]): Promise<Set<number>> {
    const { network } = this.context;
    const paths = await network.read(() => this.trace(seeds, depths));
    const unchecked = [...new Set(paths.flat())].filter(({ suspects }) => suspects);
    await network.readEach(unchecked, (shortcut) => {
      shortcut.isBlocked = lastBlocked(this.context, shortcut.suspects ?? []) !== undefined;
      shortcut.suspects = undefined;
    });
    return new Set(depths.filter((_, i) => paths[i].some(({ isBlocked }) => isBlocked)));
  }

  private trace(seeds: readonly RankSeed[], depths: readonly number[]): Shortcut[][] {
    const { search, shortcuts, context } = this;
    for (const { rank } of seeds) context.hierarchy.expectAncestors(rank);
    search.begin(seeds);
    search.scan(search.bottom, 0, INFINITE);
    const paths = depths.map((depth) => search.trace(depth));
    for (const hop of paths.flat()) search.expectUnpack?.(hop);
    return paths.map((hops) =>
      hops.map((hop) => {
        const key = search.chain[hop.lower] * search.height + hop.upper;
        let shortcut = shortcuts.get(key);
        if (shortcut) return shortcut;
        const edges = [search.nodeAt(hop.upper)];
        search.unpack(hop, edges);
        context.work.spend(edges.length / EDGES_PER_SCAN);
        const suspects = suspectsAmong(context, edges);
        shortcut = { suspects: suspects.length > 0 ? suspects : undefined, isBlocked: false };
        shortcuts.set(key, shortcut);
        return shortcut;
      }),
    );
  }
}

/** Reads no tile. */
function suspectsAmong({ network, closures }: SearchContext, edges: readonly number[]): number[] {
  const { firstSegment } = network;
  let [first, end, mayBlock] = [0, 0, false];
  return edges.filter((edge) => {
    if (edge >= first && edge < end) return mayBlock;
    const tile = tileIndexOf(network, edge);
    first = 2 * firstSegment[tile];
    end = 2 * firstSegment[tile + 1];
    mayBlock = closures.mayBlockHierarchyIn(tile);
    return mayBlock;
  });
}
