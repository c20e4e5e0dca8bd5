/**
 * Paths and tables from the snapshot's hierarchy. The edges at one junction are all neighbours in it, so
 * they are ancestors of one another, and one upward search serves a whole group of exits or ends.
 */
import { INFINITE } from '../../graph/forward-star.ts';
import type { HierarchySearch } from '../../hierarchy/search.ts';
import type { RoadSearch } from '../road-network.ts';
import type { EdgePosition, Snap } from '../snapping/snap.ts';
import type { SearchContext } from './context.ts';
import { tabulate } from './hierarchy-table.ts';
import {
  directPath,
  type Exit,
  exitsOf,
  leastWeightTo,
  ownEdges,
  type Path,
  type Pathfinder,
  pathThrough,
  type RecordCell,
  type Start,
  seedsOf,
  targetsOf,
} from './path.ts';

export class HierarchyPaths implements Pathfinder {
  private readonly context: SearchContext;

  constructor(context: SearchContext) {
    this.context = context;
  }

  find(starts: readonly Start[], ends: readonly EdgePosition[]): Promise<Path | undefined> {
    const { network, hierarchy } = this.context;
    const { search } = hierarchy;
    const targets = targetsOf(ends);
    const direct = directPath(starts, ends);
    return network.read(() => {
      if (targets.length === 0) return direct?.path;
      for (const { rank } of [...targets, ...starts.map((start) => start.at)]) hierarchy.expectAncestors(rank);
      const sharesEdge = starts.some(({ at }) => ends.some(({ edge }) => edge === at.edge));
      const groups = network.searchesFromOwnEdges && !sharesEdge ? [ownEdges(starts)] : exitsOf(network, starts);
      for (const { rank } of groups.flat()) hierarchy.expectAncestors(rank);

      let best = direct?.weight ?? INFINITE;
      let winner: Exit[] | undefined;
      for (const group of groups) {
        const label = group.length > 0 ? search.run(seedsOf(group), targets) : INFINITE;
        if (label === INFINITE || leastWeightTo(group) + label >= best) continue;
        best = leastWeightTo(group) + label;
        winner = group;
      }
      if (!winner) return direct?.path;
      if (winner !== groups.at(-1)) search.run(seedsOf(winner), targets);
      const edges = unpackPath(search);
      const exit = winner.find(({ edge }) => edge === edges[0]);
      const end = ends.find(({ edge }) => edge === edges.at(-1));
      if (!exit || !end) throw network.damaged('its hierarchy and its roads give an edge different ranks');
      return pathThrough(exit, edges, end, best);
    });
  }

  table(sources: readonly Snap[], destinations: readonly Snap[], record: RecordCell): Promise<void> {
    return tabulate(this.context, sources, destinations, record);
  }
}

/** The edges of the last search's path that turns at a depth. */
export function unpackPath(search: HierarchySearch<RoadSearch>, meeting?: number): number[] {
  const { forward, backward } = search;
  const { start, up, down } = search.packedPath(meeting);
  for (const hop of up) forward.expectUnpack?.(hop);
  for (const hop of down) backward.expectUnpack?.(hop);
  const path = [start];
  for (const hop of up) {
    forward.unpack(hop, path);
    path.push(forward.nodeAt(hop.upper));
  }
  for (const hop of down) {
    backward.unpack(hop, path);
    path.push(backward.nodeAt(hop.lower));
  }
  return path;
}
