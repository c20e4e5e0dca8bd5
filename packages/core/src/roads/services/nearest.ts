/** The services that look for roads near a point, and search for no path. */
import { Closures } from '../closures/closures.ts';
import type { RoadNetwork } from '../road-network.ts';
import { Work } from '../search/work.ts';
import { findCandidates, type SnapRules } from '../snapping/candidates.ts';
import { describe, noSegment } from '../snapping/snap.ts';
import type { Conditions, NearestRoad, Waypoint } from '../types.ts';
import { checkConditions, checkCount, checkWaypoints } from '../validate.ts';

export function nearest(
  network: RoadNetwork,
  waypoint: Waypoint,
  count: number,
  conditions: Conditions,
): Promise<NearestRoad[]> {
  const rules = anyOpenRoad(network, [waypoint], conditions);
  checkCount('count', count);
  return network.read(() => {
    const candidates = findCandidates(network, waypoint, rules, count);
    if (candidates.length === 0) throw noSegment(network, waypoint, 0);
    for (const { tile } of candidates) network.expectTile(tile.index, true);
    return candidates.map((candidate) => {
      const ids = network.idsOf(candidate.tile.index).nodes(candidate.tile, candidate.edges[0] >> 1);
      return { ...describe(network, waypoint, candidate), nodeIds: [ids[candidate.piece], ids[candidate.piece + 1]] };
    });
  });
}

export function covers(network: RoadNetwork, waypoints: readonly Waypoint[]): Promise<boolean[]> {
  const rules = anyOpenRoad(network, waypoints, {});
  return network.readEach(waypoints, (waypoint) => findCandidates(network, waypoint, rules, 1).length > 0);
}

function anyOpenRoad(network: RoadNetwork, waypoints: readonly Waypoint[], conditions: Conditions): SnapRules {
  checkWaypoints(waypoints);
  checkConditions(conditions);
  return { closures: new Closures(network, conditions, new Work()), anyRoad: true, connectedOnly: false };
}
