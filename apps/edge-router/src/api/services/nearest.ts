import { checkLimit, LIMITS } from '../limits.ts';
import { GENERAL_OPTIONS } from '../request/general-options.ts';
import { COUNT, option } from '../request/option.ts';
import { waypointJson } from '../response/waypoint.ts';
import type { Service, ServiceRequest } from './service.ts';

const OPTIONS = {
  number: option(COUNT, 'How many roads to return. The default is 1.'),
  ...GENERAL_OPTIONS,
};

export const nearest: Service<typeof OPTIONS> = {
  summary: 'The nearest spot on each of the nearest roads',
  coordinates: { least: 1, description: 'The place to look around.' },
  options: OPTIONS,
  answer,
};

async function answer({
  waypoints,
  conditions,
  options,
  findSnapshot,
}: ServiceRequest<typeof OPTIONS>): Promise<string> {
  const { number = 1, skip_waypoints } = options;
  checkLimit('number', number, LIMITS.nearestRoads);
  const { snapshot, version } = await findSnapshot({ waypoints });
  const roads = await snapshot.router.nearest(waypoints[0], number, conditions);
  return JSON.stringify({
    code: 'Ok',
    waypoints: skip_waypoints
      ? undefined
      : roads.map((road) => ({ ...waypointJson(road, options), nodes: road.nodeIds })),
    data_version: version,
  });
}
