import { Plane } from '../geometry/plane.ts';
import { drawIsochrone } from '../isochrone/isochrone.ts';
import { RoutingRequest } from '../request.ts';
import type { RoadNetwork } from '../road-network.ts';
import type { IsochroneOptions, IsochroneResult, Waypoint } from '../types.ts';
import { checkContours } from '../validate.ts';

export function isochrone(
  network: RoadNetwork,
  waypoint: Waypoint,
  unit: 'seconds' | 'metres',
  amounts: readonly number[],
  options: IsochroneOptions,
): Promise<IsochroneResult> {
  checkContours(unit, amounts, options);
  const ascending = [...new Set(amounts)].sort((a, b) => a - b);
  return RoutingRequest.answer(network, [waypoint], { conditions: options }, async (request) => {
    const [centre] = await request.connectedSnaps([0]);
    const areas = await drawIsochrone(request.context, {
      centre,
      plane: new Plane(network, centre.snapped.position),
      inbound: options.direction === 'inbound',
      byLength: unit === 'metres',
      limits: ascending.map((amount) => 10 * amount),
      detail: options.detail ?? 1,
    });
    return { centre: centre.snapped, areas: amounts.map((amount) => areas[ascending.indexOf(amount)]) };
  });
}
