/** Lower bounds on the times from many waypoints to one, from a single search backwards over travel times. */
import { ListMap } from '../../graph/list-map.ts';
import type { RoutingRequest } from '../request.ts';
import { type Snap, staysAt } from '../snapping/snap.ts';
import { exitsOf } from './path.ts';

export interface Candidate {
  readonly waypoint: number;
  readonly deciseconds: number;
}

/**
 * The `count` sources with the quickest paths to a destination, and any that tie with the last, quickest first.
 * None is slower than `deciseconds`. The bounds hold whichever of the request's fallbacks a route comes to use.
 */
export async function quickestCandidates(
  request: RoutingRequest,
  sources: readonly number[],
  destination: number,
  { count, deciseconds }: { readonly count: number; readonly deciseconds: number },
): Promise<Candidate[]> {
  const { network } = request;
  const waypoints = [destination, ...sources];
  const connected = await request.connectedSnaps(waypoints);
  const [ends, ...starts] = request.nearestSnaps(waypoints).map((snap, i) => [...new Set([snap, connected[i]])]);
  const arrivals = ends.flatMap((snap) => snap.arrivals);
  const departuresOf = (snaps: readonly Snap[]): Snap['departures'] =>
    snaps.flatMap(({ departures, against = [] }) => [...departures, ...against]);
  const exits = await network.readEach(starts, (snaps) =>
    departuresOf(snaps).flatMap((at) => exitsOf(network, [{ at, spent: 0 }]).flat()),
  );
  const needsNoSearch = (snaps: readonly Snap[]): boolean =>
    snaps.some((from) => ends.some((to) => staysAt(from, to))) ||
    departuresOf(snaps).some(({ edge }) => arrivals.some((end) => end.edge === edge));
  const known = Float64Array.from(starts, (snaps) => (needsNoSearch(snaps) ? 0 : Number.POSITIVE_INFINITY));
  const wanted = Math.min(count, exits.filter((own, source) => own.length > 0 || known[source] === 0).length);

  let bounds = known;
  let exitsAt = new ListMap<number, { source: number; deciseconds: number }>();
  const lower = (node: number, distance: number): void => {
    for (const exit of exitsAt.get(node) ?? []) {
      bounds[exit.source] = Math.min(bounds[exit.source], exit.deciseconds + distance);
    }
  };
  const horizon = (): number => Math.min(deciseconds, bounds.toSorted()[wanted - 1] ?? 0);

  await request.explorer.explore({
    edges: arrivals.map(({ edge }) => edge),
    inbound: true,
    plan(window) {
      [bounds, exitsAt] = [known.slice(), new ListMap()];
      for (const [source, own] of exits.entries()) {
        for (const { edge, cost } of own) exitsAt.add(window.nodeOf(edge), { source, deciseconds: cost.deciseconds });
      }
      return {
        sources: arrivals.map(({ edge, before }) => ({ node: window.nodeOf(edge), offset: before.deciseconds })),
        lengths: window.duration,
        targets: [...exitsAt.keys()].filter((node) => node < window.edgeCount),
        maxDistance: horizon() + 1,
        until(node, distance) {
          lower(node, distance);
          return horizon() + 1;
        },
      };
    },
    collect(_, solver) {
      for (const node of exitsAt.keys()) lower(node, solver.distanceTo(node));
    },
  });
  const last = horizon();
  return sources
    .map((waypoint, source) => ({ waypoint, deciseconds: bounds[source] }))
    .filter((candidate) => Number.isFinite(candidate.deciseconds) && candidate.deciseconds <= last)
    .sort((a, b) => a.deciseconds - b.deciseconds);
}
