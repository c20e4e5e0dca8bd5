/** A table from the hierarchy: each waypoint has one upward search, and a cell is the best sum over shared ancestors. */
import type { HierarchySearch } from '../../hierarchy/search.ts';
import { bestMeeting } from '../../hierarchy/upward-search.ts';
import type { CostedSeed, Measured, RoadNetwork, RoadSearch } from '../road-network.ts';
import type { Snap } from '../snapping/snap.ts';
import type { Cost } from '../types.ts';
import { directCost, exitsOf, type RecordCell, startsOf } from './path.ts';

export async function tabulate(
  network: RoadNetwork,
  search: HierarchySearch<RoadSearch>,
  sources: readonly Snap[],
  destinations: readonly Snap[],
  record: RecordCell,
): Promise<void> {
  const descents = await network.readEach(destinations, ({ arrivals }) => {
    const seeds = arrivals.map(({ rank, before }) => ({ rank, cost: before }));
    return seeds.length > 0 ? measure(network, search.backward, seeds) : undefined;
  });
  await network.readEach(sources, (source, row) => {
    const starts = startsOf(source);
    const groups = exitsOf(network, starts);
    for (const { rank } of groups.flat()) network.expectAncestors(rank, true);
    const ascents = groups.map((group) => measure(network, search.forward, group));
    descents.forEach((descent, column) => {
      if (!descent) return;
      let best = directCost(starts, destinations[column].arrivals);
      for (const ascent of ascents) best = better(best, ascent, descent);
      if (best) record(row, column, best);
    });
  });
}

function better(best: Cost | undefined, ascent: Measured, descent: Measured): Cost | undefined {
  const depth = bestMeeting(ascent, descent);
  if (depth < 0) return best;
  const weight = ascent.label[depth] + descent.label[depth];
  if (best && best.weight <= weight) return best;
  return {
    weight,
    deciseconds: ascent.deciseconds[depth] + descent.deciseconds[depth],
    decimetres: ascent.decimetres[depth] + descent.decimetres[depth],
  };
}

function measure(network: RoadNetwork, search: RoadSearch, seeds: readonly CostedSeed[]): Measured {
  for (const { rank } of seeds) network.expectAncestors(rank, true);
  return search.measure(seeds);
}
