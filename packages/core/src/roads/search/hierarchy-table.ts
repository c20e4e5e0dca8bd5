/** A table from the hierarchy: each waypoint has one upward search, and a cell is the best sum over shared ancestors. */
import { INFINITE } from '../../graph/forward-star.ts';
import type { HierarchySearch } from '../../hierarchy/search.ts';
import { type Ancestry, bestMeeting, depthOf, type UpwardSearch } from '../../hierarchy/upward-search.ts';
import type { RoadNetwork } from '../road-network.ts';
import type { Snap } from '../snapping/snap.ts';
import type { Cost } from '../types.ts';
import { directCost, exitsOf, type RecordCell, startsOf } from './path.ts';

/** A finished upward search, with the time and length that go with each of its labels. */
interface Measured extends Ancestry {
  readonly deciseconds: Int32Array;
  readonly decimetres: Int32Array;
}

interface CostedSeed {
  readonly rank: number;
  readonly cost: Cost;
}

export async function tabulate(
  network: RoadNetwork,
  search: HierarchySearch,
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

/** Of equal arcs into a node the last is kept, which is the one that `UpwardSearch.trace` takes: cells equal routes. */
function measure(network: RoadNetwork, search: UpwardSearch, seeds: readonly CostedSeed[]): Measured {
  for (const { rank } of seeds) network.expectAncestors(rank, true);
  const offsets = seeds.map(({ rank, cost }) => ({ rank, offset: cost.weight }));
  const { chain, label, bottom } = search.complete(network, offsets);
  const deciseconds = new Int32Array(label.length);
  const decimetres = new Int32Array(label.length);
  for (const { rank, cost } of seeds) {
    deciseconds[depthOf(network, rank)] = cost.deciseconds;
    decimetres[depthOf(network, rank)] = cost.decimetres;
  }

  const { firstArc, endArc } = search;
  for (const run of search.runs) {
    const { head, weight } = run.page;
    const measures = network.measuresOf(run.page);
    for (let depth = run.bottom; depth >= run.top; depth--) {
      const here = label[depth];
      if (here === INFINITE) continue;
      for (let arc = firstArc[depth], end = endArc[depth]; arc < end; arc++) {
        if (here + weight[arc] !== label[head[arc]]) continue;
        deciseconds[head[arc]] = deciseconds[depth] + measures.deciseconds[arc];
        decimetres[head[arc]] = decimetres[depth] + measures.decimetres[arc];
      }
    }
  }
  return { chain, label, bottom, deciseconds, decimetres };
}
