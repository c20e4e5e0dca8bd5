/**
 * Paths and tables from the snapshot's hierarchy. The edges at one junction are all neighbours in it, so
 * they are ancestors of one another, and one upward search serves a whole group of exits or ends.
 */
import { INFINITE } from '../../graph/forward-star.ts';
import { DOWN, UP } from '../../hierarchy/page.ts';
import { HierarchySearch } from '../../hierarchy/search.ts';
import type { RankSeed } from '../../hierarchy/upward-search.ts';
import type { RoadNetwork, RoadSearch } from '../road-network.ts';
import type { EdgePosition, Snap } from '../snapping/snap.ts';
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
  weightTo,
} from './path.ts';

const DESTINATIONS_AT_A_TIME = 250;

export class HierarchyPaths implements Pathfinder {
  /** Shared by all requests, since a search never waits. */
  readonly search: HierarchySearch<RoadSearch>;
  private readonly network: RoadNetwork;

  constructor(network: RoadNetwork) {
    this.network = network;
    this.search = new HierarchySearch(network.createSearch(UP), network.createSearch(DOWN));
  }

  find(starts: readonly Start[], ends: readonly EdgePosition[]): Promise<Path | undefined> {
    const { network, search } = this;
    const targets = ends.map(({ rank, before }) => ({ rank, offset: before.weight }));
    return network.read(() => {
      if (starts.length === 0 || ends.length === 0) return undefined;
      for (const { rank } of [...ends, ...starts.map((start) => start.at)]) network.expectAncestors(rank);
      const sharesEdge = starts.some(({ at }) => ends.some(({ edge }) => edge === at.edge));
      const groups = network.searchesFromOwnEdges && !sharesEdge ? [ownEdges(starts)] : exitsOf(network, starts);
      const base = leastWeightTo(groups[0] ?? []);
      const seedsOf = (exits: readonly Exit[]): RankSeed[] =>
        exits.map((exit) => ({ rank: exit.rank, offset: Math.min(weightTo(exit) - base, INFINITE) }));
      for (const { rank } of groups.flat()) network.expectAncestors(rank);

      const direct = directPath(starts, ends);
      let best = direct?.weight ?? INFINITE;
      let winner: Exit[] | undefined;
      for (const group of groups) {
        const label = search.run(seedsOf(group), targets);
        if (label === INFINITE || base + label >= best) continue;
        best = base + label;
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

  async table(sources: readonly Snap[], destinations: readonly Snap[], record: RecordCell): Promise<void> {
    // Each destination's upward search is kept while the sources pass, so their number at a time is bounded.
    for (let first = 0; first < destinations.length; first += DESTINATIONS_AT_A_TIME) {
      const block = destinations.slice(first, first + DESTINATIONS_AT_A_TIME);
      await tabulate(this.network, this.search, sources, block, (row, column, cost) =>
        record(row, first + column, cost),
      );
    }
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
