/** A table from the hierarchy: each waypoint has one upward search, and a cell is the best sum over shared ancestors. */
import { ListMap } from '../../graph/list-map.ts';
import { Descents } from '../../hierarchy/descents.ts';
import type { HierarchySearch } from '../../hierarchy/search.ts';
import type { CostedSeed, Measured, RoadNetwork, RoadSearch } from '../road-network.ts';
import { type Snap, staysAt } from '../snapping/snap.ts';
import type { Cost } from '../types.ts';
import { directCost, type Exit, exitsOf, leastWeightTo, ownEdges, type RecordCell, startsOf } from './path.ts';

/** The further arrays of a descent. */
const [DECISECONDS, DECIMETRES] = [0, 1];
/** Where the search for a cell begins, as in `HierarchyPaths.find`. */
const [OWN_EDGES, NEXT_EDGES, NO_SEARCH] = [0, 1, 2];

/** May skip the pairs for which `staysAt` holds. */
export async function tabulate(
  network: RoadNetwork,
  { forward, backward }: HierarchySearch<RoadSearch>,
  sources: readonly Snap[],
  destinations: readonly Snap[],
  record: RecordCell,
): Promise<void> {
  const descents = new Descents(destinations.length, 4 * backward.height);
  const columnsOn = new ListMap<number, number>();
  await network.readEach(destinations, ({ arrivals }, column) => {
    if (arrivals.length === 0) return;
    const seeds = arrivals.map(({ rank, before }) => ({ rank, cost: before }));
    const descent = measure(network, backward, seeds, 0);
    descents.set(column, descent, descent.deciseconds, descent.decimetres);
    for (const { edge } of arrivals) columnsOn.add(edge, column);
  });

  const costs = new Array<Cost | undefined>(destinations.length);
  const beginnings = new Uint8Array(destinations.length);
  const improve = (exits: readonly Exit[], beginning: number): void => {
    const base = leastWeightTo(exits);
    const ascent = measure(network, forward, exits, base);
    const meetings = descents.meet(ascent);
    for (let column = 0; column < meetings.length; column++) {
      const depth = meetings[column];
      if (depth < 0 || beginnings[column] !== beginning) continue;
      const weight = base + ascent.label[depth] + descents.label(column, depth);
      const known = costs[column];
      if (known && known.weight <= weight) continue;
      costs[column] = {
        weight,
        deciseconds: ascent.deciseconds[depth] + descents.more(column, DECISECONDS, depth),
        decimetres: ascent.decimetres[depth] + descents.more(column, DECIMETRES, depth),
      };
    }
  };

  await network.readEach(sources, (source, row) => {
    const starts = startsOf(source);
    if (starts.length === 0) return;
    costs.fill(undefined);
    beginnings.fill(network.searchesFromOwnEdges ? OWN_EDGES : NEXT_EDGES);
    for (const column of starts.flatMap(({ at }) => columnsOn.get(at.edge) ?? [])) {
      beginnings[column] = staysAt(source, destinations[column]) ? NO_SEARCH : NEXT_EDGES;
      costs[column] = directCost(starts, destinations[column].arrivals);
    }
    if (beginnings.includes(OWN_EDGES)) improve(ownEdges(starts), OWN_EDGES);
    if (beginnings.includes(NEXT_EDGES)) for (const exits of exitsOf(network, starts)) improve(exits, NEXT_EDGES);
    for (let column = 0; column < costs.length; column++) {
      const cost = costs[column];
      if (cost) record(row, column, cost);
    }
  });
}

/** Labels are `base` less than weights. */
function measure(network: RoadNetwork, search: RoadSearch, seeds: readonly CostedSeed[], base: number): Measured {
  for (const { rank } of seeds) network.expectAncestors(rank, true);
  return search.measure(seeds.map(({ rank, cost }) => ({ rank, cost: { ...cost, weight: cost.weight - base } })));
}
