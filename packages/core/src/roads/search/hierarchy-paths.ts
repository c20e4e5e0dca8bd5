/**
 * Paths and tables from the snapshot's hierarchy. The edges at one junction are all neighbours in it, so
 * they are ancestors of one another, and one upward search serves a whole group of exits or ends.
 */
import { INFINITE } from '../../graph/forward-star.ts';
import { HierarchySearch } from '../../hierarchy/search.ts';
import type { RankSeed } from '../../hierarchy/upward-search.ts';
import type { RoadNetwork } from '../road-network.ts';
import type { EdgePosition, Snap } from '../snapping/snap.ts';
import { tabulate } from './hierarchy-table.ts';
import {
  directPath,
  type Exit,
  exitsOf,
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
  readonly search: HierarchySearch;
  private readonly network: RoadNetwork;

  constructor(network: RoadNetwork) {
    this.network = network;
    this.search = new HierarchySearch(network.height);
  }

  find(starts: readonly Start[], ends: readonly EdgePosition[]): Promise<Path | undefined> {
    const { network, search } = this;
    const targets = ends.map(({ rank, before }) => ({ rank, offset: before.weight }));
    return network.read(() => {
      if (ends.length === 0) return undefined;
      for (const { rank } of [...ends, ...starts.map((start) => start.at)]) network.expectAncestors(rank);
      const groups = exitsOf(network, starts);
      for (const { rank } of groups.flat()) network.expectAncestors(rank);

      const direct = directPath(starts, ends);
      let best = direct?.weight ?? INFINITE;
      let winner: Exit[] | undefined;
      for (const group of groups) {
        const weight = search.run(network, group.map(toSeed), targets);
        if (weight >= best) continue;
        best = weight;
        winner = group;
      }
      if (!winner) return direct;
      if (winner !== groups.at(-1)) search.run(network, winner.map(toSeed), targets);
      const edges = search.path(network);
      const exit = winner.find(({ edge }) => edge === edges[0]) as Exit;
      return pathThrough(exit, edges, ends.find(({ edge }) => edge === edges.at(-1)) as EdgePosition, best);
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

function toSeed(exit: Exit): RankSeed {
  return { rank: exit.rank, offset: Math.min(weightTo(exit), INFINITE) };
}
