import { type Engine, RoutingRequest } from '../request.ts';
import { findAlternatives } from '../route/alternatives.ts';
import { buildRoutes } from '../route/leg.ts';
import { RoutingError } from '../routing-error.ts';
import type { RouteOptions, RouteResult, Waypoint } from '../types.ts';
import { checkEnough } from '../validate.ts';

export async function route(
  engine: Engine,
  waypoints: readonly Waypoint[],
  options: RouteOptions,
): Promise<RouteResult> {
  checkEnough(waypoints, 2);
  const request = await RoutingRequest.open(engine, waypoints, options);
  const { network, hierarchy, solver } = request;
  const found = await request.route([...waypoints.keys()], options.continueStraight ?? network.continueStraight);
  if (typeof found === 'number') {
    throw new RoutingError('NoRoute', `No route found from coordinate ${found} to coordinate ${found + 1}`, found + 1);
  }
  const { snaps, paths } = found;
  const count = paths.length === 1 && solver === 'cch' ? options.alternatives : 0;
  const others = count ? await findAlternatives(network, hierarchy.search, paths[0], count) : [];
  const routes = await buildRoutes(network, [paths, ...others.map((path) => [path])], options);
  return { waypoints: snaps.map((each) => each.snapped), routes, solver };
}
