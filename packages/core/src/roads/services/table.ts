import { RoutingRequest } from '../request.ts';
import type { RoadNetwork } from '../road-network.ts';
import type { Snapped, TableOptions, TableResult, Waypoint } from '../types.ts';
import { checkEnough, checkIndices } from '../validate.ts';

export function table(
  network: RoadNetwork,
  waypoints: readonly Waypoint[],
  options: TableOptions,
): Promise<TableResult> {
  checkEnough(waypoints, 1);
  const sources = checkIndices('sources', options.sources, waypoints.length);
  const destinations = checkIndices('destinations', options.destinations, waypoints.length);
  return RoutingRequest.answer(network, waypoints, { conditions: options }, async (request) => {
    const deciseconds = new Int32Array(sources.length * destinations.length).fill(-1);
    const decimetres = deciseconds.slice();
    // A waypoint that had to move for any pair is reported where it moved to.
    const used = request.nearestSnaps([...waypoints.keys()]);
    await request.table(sources, destinations, (row, column, cost, from, to) => {
      deciseconds[row * destinations.length + column] = cost.deciseconds;
      decimetres[row * destinations.length + column] = cost.decimetres;
      used[sources[row]] = from;
      used[destinations[column]] = to;
    });
    const snapped = (index: number): Snapped => used[index].snapped;
    return { sources: sources.map(snapped), destinations: destinations.map(snapped), deciseconds, decimetres };
  });
}
