import { drawIsochrone } from '../isochrone/isochrone.ts';
import { type Engine, RoutingRequest } from '../request.ts';
import type { IsochroneOptions, IsochroneResult, Waypoint } from '../types.ts';
import { checkContours } from '../validate.ts';

export async function isochrone(
  engine: Engine,
  waypoint: Waypoint,
  seconds: readonly number[],
  options: IsochroneOptions,
): Promise<IsochroneResult> {
  checkContours(seconds, options);
  const request = await RoutingRequest.open(engine, [waypoint], options);
  const { network, explorer, closures } = request;
  const [centre] = await request.connectedSnaps([0]);
  const question = { centre, seconds, inbound: options.direction === 'inbound', closures };
  return { centre: centre.snapped, areas: await drawIsochrone(network, explorer, question) };
}
