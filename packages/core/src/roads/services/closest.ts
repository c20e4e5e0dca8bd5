/** The paper's ambulance case. Each vehicle takes its best route by weight, and they are ranked by those routes' times. */
import { type Engine, type Itinerary, RoutingRequest } from '../request.ts';
import { buildRoutes } from '../route/leg.ts';
import { type Candidate, quickestCandidates } from '../search/time-bounds.ts';
import type { ClosestOptions, ClosestResult, Waypoint } from '../types.ts';
import { checkCount } from '../validate.ts';

/** The incident is waypoint 0 of the request, and the vehicles follow it. */
const INCIDENT = 0;

export async function closest(
  engine: Engine,
  incident: Waypoint,
  vehicles: readonly Waypoint[],
  options: ClosestOptions,
): Promise<ClosestResult> {
  const count = checkCount('count', options.count ?? 1);
  const request = await RoutingRequest.open(engine, [incident, ...vehicles], options, 1);
  const rank = request.solver === 'cch' ? rankByTable : rankByLowerBounds;
  const soonest = await rank(request, request.onRoads().slice(1), count);
  const itineraries = await Promise.all(
    soonest.map(({ waypoint }) => request.route([waypoint, INCIDENT], false) as Promise<Itinerary>),
  );
  const legs = itineraries.map(({ paths }) => paths);
  const routes = await buildRoutes(request.network, legs, options);
  return {
    incident: (itineraries[0]?.snaps[1] ?? request.nearestSnaps([INCIDENT])[0]).snapped,
    arrivals: soonest.map(({ waypoint }, i) => ({
      vehicle: waypoint - 1,
      start: itineraries[i].snaps[0].snapped,
      route: routes[i],
    })),
  };
}

async function rankByTable(request: RoutingRequest, fleet: readonly number[], count: number): Promise<Candidate[]> {
  const timed: Candidate[] = [];
  await request.table(fleet, [INCIDENT], (row, _, { deciseconds }) =>
    timed.push({ waypoint: fleet[row], deciseconds }),
  );
  return firstOf(timed, count);
}

/**
 * A table costs the paper's solvers one search for each vehicle. So they time only the vehicles that could be
 * among the first: no route is quicker than the quickest path, which one search back from the incident finds for all.
 */
async function rankByLowerBounds(
  request: RoutingRequest,
  fleet: readonly number[],
  count: number,
): Promise<Candidate[]> {
  const untimed = new Set(fleet);
  let soonest: Candidate[] = [];
  const latest = (): number => soonest[count - 1]?.deciseconds ?? Number.POSITIVE_INFINITY;
  while (untimed.size > 0) {
    const missing = count - soonest.length;
    const limits = { count: missing || untimed.size, deciseconds: latest() };
    const candidates = await quickestCandidates(request, [...untimed], INCIDENT, limits);
    for (const { waypoint, deciseconds } of candidates) {
      if (deciseconds > latest()) break;
      untimed.delete(waypoint);
      soonest = firstOf([...soonest, ...(await rankByTable(request, [waypoint], 1))], count);
    }
    if (missing === 0 || candidates.length === 0) break;
  }
  return soonest;
}

function firstOf(timed: Candidate[], count: number): Candidate[] {
  return timed.sort((a, b) => a.deciseconds - b.deciseconds || a.waypoint - b.waypoint).slice(0, count);
}
