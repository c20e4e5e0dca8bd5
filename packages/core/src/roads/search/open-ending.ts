import { INFINITE } from '../../graph/forward-star.ts';
import { localEdge, passageBetween, rankOfEdge, tileOf } from '../edges.ts';
import type { RoadTile } from '../road-tile.ts';
import type { EdgePosition } from '../snapping/snap.ts';
import type { Cost } from '../types.ts';
import { lastBlocked } from './blocked-paths.ts';
import type { SearchContext } from './context.ts';
import { plus } from './cost.ts';
import type { Arrival } from './detour-search.ts';
import { unpackPath } from './hierarchy-paths.ts';
import { costAt, EDGE, KEY, PARENT, WEIGHT } from './label-queue.ts';
import { targetsOf } from './path.ts';
import type { Potentials } from './potentials.ts';

/**
 * Ends a search with potentials once it is past the closures. The label that it is about to scan has the least key, so
 * if the hierarchy's path from there is open, no path is better. That spares the pages along the rest of the way.
 */
export class OpenEnding {
  private readonly context: SearchContext;
  private readonly ends: readonly EdgePosition[];
  private readonly potentials: Potentials;
  /** The potential of the last closure that a path ran into. Only edges nearer the end are worth trying. */
  private closure: number = INFINITE;
  private found: { readonly parent: number; readonly before: Cost; readonly edges: number[] } | undefined;

  constructor(context: SearchContext, ends: readonly EdgePosition[], potentials: Potentials) {
    this.context = context;
    this.ends = ends;
    this.potentials = potentials;
  }

  /** Call it inside `RoadNetwork.read`. */
  beginsAt(words: Int32Array, label: number, tile: RoadTile): boolean {
    if (words[label + KEY] - words[label + WEIGHT] >= this.closure) return false;
    const { network, hierarchy, work } = this.context;
    const sources = [{ rank: tile.rank(localEdge(tile, words[label + EDGE])), offset: 0 }];
    const targets = targetsOf(this.ends);
    for (const { rank } of [...sources, ...targets]) hierarchy.expectAncestors(rank);
    if (hierarchy.search.run(sources, targets) === INFINITE) return false;
    const edges = unpackPath(hierarchy.search);
    const blocked = lastBlocked(this.context, edges.slice(0, -1));
    if (blocked === undefined) this.found = { parent: words[label + PARENT], before: costAt(words, label), edges };
    else this.closure = this.potentials.of(rankOfEdge(network, blocked));
    work.spend(edges.length);
    return blocked === undefined;
  }

  /** The whole path, if there is an ending. `edgesTo` gives the search's path to the edge before it. */
  async complete(edgesTo: (last: number) => number[]): Promise<(Arrival & { edges: number[] }) | undefined> {
    if (!this.found) return undefined;
    const { network } = this.context;
    const { parent, before, edges } = this.found;
    const end = this.ends.find(({ edge }) => edge === edges.at(-1));
    if (!end) throw network.damaged('its hierarchy and its roads give an edge different ranks');
    const cost = await network.read(() => {
      network.expectTilesOf(edges);
      const sum = { ...plus(before, end.before) };
      for (let i = 0; i + 1 < edges.length; i++) {
        const passage = passageBetween(network, tileOf(network, edges[i]), edges[i], edges[i + 1]);
        sum.weight += passage.weight + passage.turnWeight;
        sum.deciseconds += passage.deciseconds + passage.turnDeciseconds;
        sum.decimetres += passage.decimetres;
      }
      return sum;
    });
    return { end, cost, edges: edgesTo(parent).concat(edges) };
  }
}
