/** Turns a waypoint's `approach` into a bearing: a stop on the right-hand kerb lies 90° right of the way ahead. */
import { bearingBetween } from '../geometry/geodesy.ts';
import { toMicrodegrees } from '../geometry/plane.ts';
import { RoadFlag } from '../road.ts';
import type { RoadNetwork } from '../road-network.ts';
import type { Waypoint } from '../types.ts';
import { findCandidates, type SnapRules } from './candidates.ts';

/** A stop nearer than this to the road's centre line is on neither side. */
const LEAST_OFFSET_METRES = 0.5;
const RANGE_DEGREES = 60;

/** A waypoint that has a bearing keeps it. One whose road cannot be driven in the wanted direction gets none. */
export function withApproachBearing(network: RoadNetwork, waypoint: Waypoint, rules: SnapRules): Waypoint {
  const { approach = 'unrestricted' } = waypoint;
  if (approach === 'unrestricted' || waypoint.bearing) return waypoint;
  const [nearest] = findCandidates(network, waypoint, rules, 1);
  if (!nearest || nearest.metres < LEAST_OFFSET_METRES) return waypoint;

  const { tile, edges, lon, lat } = nearest;
  const onRight = (approach === 'curb') === !(tile.road(edges[0]).flags & RoadFlag.leftHand);
  const fromRoad = bearingBetween(lon, lat, ...toMicrodegrees(network, waypoint.position));
  const turned = { ...waypoint, bearing: { value: (fromRoad + (onRight ? 270 : 90)) % 360, range: RANGE_DEGREES } };
  const [facing] = findCandidates(network, turned, rules, 1);
  return facing && Math.abs(facing.metres - nearest.metres) < LEAST_OFFSET_METRES ? turned : waypoint;
}
