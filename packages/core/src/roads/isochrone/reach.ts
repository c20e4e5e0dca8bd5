/**
 * The travel time to each road near a place, or from it.
 *
 * Times are those of the routes that the router would give, which minimise weight. No bound on weight follows
 * from one on time, so a first search finds the roads that are near enough by any path, and a second finds the
 * best routes among those.
 */
import { INFINITE } from '../../graph/forward-star.ts';
import type { Solver } from '../../solvers/solver.ts';
import type { RoadNetwork } from '../road-network.ts';
import type { Explorer } from '../search/explorer.ts';
import { exitsOf, startsOf } from '../search/path.ts';
import type { Window } from '../search/window.ts';
import type { EdgePosition, Snap } from '../snapping/snap.ts';
import type { Cost } from '../types.ts';
import { withoutThroughTraffic } from './through-traffic.ts';

export interface Reach {
  readonly inbound: boolean;
  /** The centre, on each edge that passes through it. */
  readonly positions: readonly EdgePosition[];
  /** By tile, then by edge: the deciseconds between the centre and the edge's nearer end, or `Infinity`. */
  readonly times: ReadonlyMap<number, Float32Array>;
}

interface Seed {
  readonly edge: number;
  readonly cost: Cost;
}

export async function findReach(
  network: RoadNetwork,
  explorer: Explorer,
  question: { readonly centre: Snap; readonly deciseconds: number; readonly inbound: boolean },
): Promise<Reach> {
  const { centre, deciseconds, inbound } = question;
  const positions = inbound ? centre.arrivals : centre.departures;
  const firstSteps: Seed[] = inbound
    ? positions.map(({ edge, before }) => ({ edge, cost: before }))
    : await network.read(() => exitsOf(network, startsOf(centre)).flat());
  const seeds = firstSteps.filter(({ cost }) => cost.weight < INFINITE / 2);
  const durationsIn = (window: Window): Int32Array =>
    withoutThroughTraffic(
      window,
      positions.map(({ edge }) => window.nodeOf(edge)),
    );

  const near = await explorer.explore({
    edges: [...seeds, ...positions].map(({ edge }) => edge),
    inbound,
    plan: (window) => ({
      sources: seeds.map(({ edge, cost }) => ({ node: window.nodeOf(edge), offset: cost.deciseconds })),
      maxDistance: Math.ceil(deciseconds),
      lengths: durationsIn(window),
    }),
    collect: (window, solver) => ({
      edges: solver.settled().map((node) => window.edgeOf(node)),
      tiles: window.tiles,
    }),
  });
  const times = await explorer.explore({
    edges: near.tiles.map((tile) => 2 * network.firstSegment[tile]),
    inbound,
    plan: (window) => ({
      sources: seeds.map((seed) => ({ node: window.nodeOf(seed.edge), offset: labelOf(window, seed) })),
      lengths: weightsAmong(window, near.edges),
    }),
    collect(window, solver) {
      const tree = timeTree(window, solver, seeds);
      return timesByTile(network, window, inbound ? oneEdgeFurther(window, solver, tree, durationsIn(window)) : tree);
    },
  });
  return { inbound, positions, times };
}

/** Weights, with no way into any edge but these. */
function weightsAmong(window: Window, edges: Int32Array): Int32Array {
  const { nodeCount, head, length } = window.graph;
  const allowed = new Uint8Array(nodeCount);
  for (const edge of edges) allowed[window.nodeOf(edge)] = 1;
  return length.map((weight, arc) => (allowed[head[arc]] ? weight : INFINITE));
}

function labelOf(window: Window, { edge, cost }: Seed): number {
  return cost.weight + window.deferred - window.owedAt(window.nodeOf(edge));
}

/** Adds up durations down the tree of best routes. */
function timeTree(window: Window, solver: Solver, seeds: readonly Seed[]): Float32Array {
  const { nodeCount, firstOut, head } = window.graph;
  const times = new Float32Array(nodeCount).fill(Number.POSITIVE_INFINITY);
  const stack: number[] = [];
  for (const seed of seeds) {
    const node = window.nodeOf(seed.edge);
    if (solver.parentArcOf(node) >= 0 || solver.distanceTo(node) !== labelOf(window, seed)) continue;
    times[node] = seed.cost.deciseconds;
    stack.push(node);
  }
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++) {
      if (solver.parentArcOf(head[arc]) !== arc) continue;
      times[head[arc]] = times[node] + window.duration[arc];
      stack.push(head[arc]);
    }
  }
  return times;
}

/**
 * The time from the beginning of each edge, by way of its end. An inbound search has labelled only those that lie
 * wholly within its bound, and an edge that passes through the centre by the part before it.
 */
function oneEdgeFurther(window: Window, solver: Solver, tree: Float32Array, durations: Int32Array): Float32Array {
  const { nodeCount, firstOut, head, length } = window.graph;
  const times = new Float32Array(nodeCount).fill(Number.POSITIVE_INFINITY);
  const weights = new Int32Array(nodeCount).fill(INFINITE);
  for (const node of solver.settled()) {
    for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++) {
      const weight = solver.distanceTo(node) + length[arc];
      if (durations[arc] === INFINITE || weight >= weights[head[arc]]) continue;
      weights[head[arc]] = weight;
      times[head[arc]] = tree[node] + durations[arc];
    }
  }
  return times;
}

/** `beginnings` are the times at which edges begin, which for an inbound trip is their farther end. */
function timesByTile(network: RoadNetwork, window: Window, beginnings: Float32Array): Reach['times'] {
  const { firstSegment } = network;
  const byTile = new Map<number, Float32Array>();
  for (const index of window.tiles) {
    const first = window.nodeOf(2 * firstSegment[index]);
    const times = beginnings.slice(first, first + 2 * (firstSegment[index + 1] - firstSegment[index]));
    if (times.some(Number.isFinite)) byTile.set(index, times);
  }
  if (!window.inbound) return byTile;
  for (const index of byTile.keys()) network.expectTile(index);
  for (const [index, times] of byTile) {
    const tile = network.tile(index);
    for (let edge = 0; edge < times.length; edge++) times[edge] -= tile.duration(edge);
  }
  return byTile;
}
