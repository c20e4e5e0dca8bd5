/**
 * Other routes worth offering, by the via-node method (Abraham and others, 2013). The candidates are the
 * ancestors that the hierarchy's upward searches share: the roads that cross the separators between start and end.
 * A short route crosses few separators, so there every road that branches off it is a candidate too.
 */
import { INFINITE } from '../../graph/forward-star.ts';
import { lastAtMost } from '../../graph/index-arrays.ts';
import type { RankSeed } from '../../hierarchy/upward-search.ts';
import { holds, localEdge, originalOf, passageBetween, tileOf } from '../edges.ts';
import type { RoadNetwork } from '../road-network.ts';
import type { RoadTile } from '../road-tile.ts';
import { isOpenPath } from '../search/blocked-paths.ts';
import type { SearchContext } from '../search/context.ts';
import { unpackPath } from '../search/hierarchy-paths.ts';
import { type Path, turnsFrom } from '../search/path.ts';

/** An alternative weighs at most this share of the best route's time more than that route. */
const MAX_EXTRA = 0.3;
/** It shares at most this much of its length with any route offered before it. */
const MAX_SHARED = 0.7;
/** Its detour is at most this much heavier than the part of the best route that it leaves out. */
const MAX_DETOUR_EXTRA = 0.45;
/** Around its via point, a part as long as this share of the best route must be a shortest path, or nearly. */
const SENSIBLE_SHARE = 0.2;
const SENSIBLE_SLACK = 1.05;
/** The parts of the best route, as shares of its weight, for which detours are sought. */
const PARTS: readonly (readonly [number, number])[] = [
  [0, 1],
  [0, 0.6],
  [0.4, 1],
];
const CANDIDATES_PER_PART = 16;
const SHORT_ROUTE_EDGES = 40;

interface Candidate {
  readonly edges: readonly number[];
  /** The position of the via edge in `edges`. */
  readonly via: number;
  readonly extra: number;
}

/** A path's edges with what the tests need to know of them. */
interface PathSummary {
  readonly edges: readonly number[];
  readonly ranks: readonly number[];
  /** The weight up to the beginning of each edge. */
  readonly weightTo: Int32Array;
  /** The same for length, and then the whole length. */
  readonly lengthTo: readonly number[];
  readonly segments: ReadonlyMap<number, { readonly weight: number; readonly decimetres: number }>;
  /** Its weight without the turns, whose penalties say nothing of how long a trip is. */
  readonly roadWeight: number;
}

export async function findAlternatives(context: SearchContext, best: Path, count: number): Promise<Path[]> {
  const { network, closures } = context;
  const main = await network.read(() => summarize(network, best.edges));
  const parts = await network.readEach(PARTS, (part) => candidatesFor(context, main, part));
  const forks = main.edges.length <= SHORT_ROUTE_EDGES ? [...main.edges.keys()].slice(0, -1) : [];
  const branches = await network.readEach(forks, (fork) => branchesAfter(context, main, fork));
  const candidates = [...parts, ...branches].flat().sort((a, b) => a.extra - b.extra);
  const differs = await network.readEach(candidates, ({ edges }) => !followsMostly(network, main, edges));

  const offered = [main];
  const paths: Path[] = [];
  for (const [i, { edges, via, extra }] of candidates.entries()) {
    if (paths.length >= count) break;
    if (!differs[i]) continue;
    const other = await network.read(() => summarize(network, edges));
    const doublesBack = other.segments.size - edges.length < main.segments.size - main.edges.length;
    if (doublesBack || offered.some((route) => sharedLength(other, route) > MAX_SHARED)) continue;
    if (extra > MAX_DETOUR_EXTRA * weightLeftOut(main, other)) continue;
    if (!(await network.read(() => isSensible(context, other, via, SENSIBLE_SHARE * main.roadWeight)))) continue;
    if (closures.needDetours && !(await network.read(() => isOpenPath(context, edges)))) continue;
    offered.push(other);
    paths.push({ ...best, edges, weight: best.weight + extra });
  }
  return paths;
}

function candidatesFor(context: SearchContext, main: PathSummary, part: readonly [number, number]): Candidate[] {
  const { search } = context.hierarchy;
  const whole = main.weightTo[main.edges.length - 1];
  const [from, to] = part.map((share) => (share === 0 ? 0 : lastAtMost(main.weightTo, share * whole)));
  if (to - from < 2) return [];
  search.run(...seedsAt(context, main, from, to), true);
  const byWeight = new Map<number, number>();
  for (let depth = 0; depth < search.shared; depth++) {
    const extra = search.distanceVia(depth) - (main.weightTo[to] - main.weightTo[from]);
    if (extra <= MAX_EXTRA * main.roadWeight && !main.ranks.includes(search.forward.chain[depth]))
      byWeight.set(extra, depth);
  }
  return [...byWeight]
    .sort((a, b) => a[0] - b[0])
    .slice(0, CANDIDATES_PER_PART)
    .map(([extra, depth]) => {
      const detour = unpackPath(search, depth);
      const edges = main.edges.slice(0, from).concat(detour, main.edges.slice(to + 1));
      return { edges, via: from + detour.indexOf(search.forward.nodeAt(depth)), extra };
    });
}

/** The best ways to the end by each road that leaves the best route after its edge at position `fork`. */
function branchesAfter(context: SearchContext, main: PathSummary, fork: number): Candidate[] {
  const { network, hierarchy } = context;
  const { search } = hierarchy;
  const { edges, ranks, weightTo } = main;
  const end = [{ rank: ranks[edges.length - 1], offset: 0 }];
  return turnsFrom(network, edges[fork]).flatMap(({ edge, rank, cost }) => {
    if (edge === edges[fork + 1]) return [];
    hierarchy.expectAncestors(rank);
    const extra = weightTo[fork] + cost.weight + search.run([{ rank, offset: 0 }], end) - weightTo[edges.length - 1];
    if (extra > MAX_EXTRA * main.roadWeight) return [];
    return [{ edges: [...edges.slice(0, fork + 1), ...unpackPath(search)], via: fork + 1, extra }];
  });
}

function isSensible(context: SearchContext, path: PathSummary, via: number, span: number): boolean {
  const { weightTo, edges } = path;
  const middle = (weightTo[via] + weightTo[Math.min(via + 1, edges.length - 1)]) / 2;
  // Only edges that begin within the span count: a long edge would otherwise take in the whole detour.
  const from = Math.min(via, lastAtMost(weightTo, middle - span / 2) + 1);
  const to = lastAtMost(weightTo, middle + span / 2);
  const shortest = context.hierarchy.search.run(...seedsAt(context, path, from, to));
  return shortest < INFINITE && weightTo[to] - weightTo[from] <= SENSIBLE_SLACK * shortest;
}

function seedsAt(
  { hierarchy }: SearchContext,
  { ranks }: PathSummary,
  from: number,
  to: number,
): [RankSeed[], RankSeed[]] {
  hierarchy.expectAncestors(ranks[from]);
  hierarchy.expectAncestors(ranks[to]);
  return [[{ rank: ranks[from], offset: 0 }], [{ rank: ranks[to], offset: 0 }]];
}

/** A quick form of the test on `sharedLength`, which looks only at the edges between the fork and the join. */
function followsMostly(network: RoadNetwork, main: PathSummary, edges: readonly number[]): boolean {
  let [first, after] = [0, 0];
  const most = Math.min(edges.length, main.edges.length);
  while (first < most && edges[first] === main.edges[first]) first++;
  while (first + after < most && edges[edges.length - 1 - after] === main.edges[main.edges.length - 1 - after]) after++;
  const detour = edges.slice(first, edges.length - after);
  network.expectTilesOf(detour);
  const { lengthTo } = main;
  let shared = lengthTo[first] + lengthTo[main.edges.length] - lengthTo[main.edges.length - after];
  let own = 0;
  let tile: RoadTile | undefined;
  for (const edge of detour) {
    if (!tile || !holds(tile, edge)) tile = tileOf(network, edge);
    const decimetres = tile.decimetres(localEdge(tile, edge) >> 1);
    if (main.segments.has(edge >> 1)) shared += decimetres;
    else own += decimetres;
  }
  return shared > MAX_SHARED * (shared + own);
}

function sharedLength(path: PathSummary, other: PathSummary): number {
  let [shared, all] = [0, 0];
  for (const [segment, { decimetres }] of path.segments) {
    all += decimetres;
    if (other.segments.has(segment)) shared += decimetres;
  }
  return all > 0 ? shared / all : 1;
}

function weightLeftOut(main: PathSummary, other: PathSummary): number {
  let sum = 0;
  for (const [segment, { weight }] of main.segments) if (!other.segments.has(segment)) sum += weight;
  return sum;
}

function summarize(network: RoadNetwork, edges: readonly number[]): PathSummary {
  network.expectTilesOf(edges);
  const ranks: number[] = [];
  const lengthTo = [0];
  const weightTo = new Int32Array(edges.length);
  const segments = new Map<number, { weight: number; decimetres: number }>();
  let roadWeight = 0;
  let tile = tileOf(network, edges[0]);
  for (const [i, edge] of edges.entries()) {
    if (!holds(tile, edge)) tile = tileOf(network, edge);
    const local = localEdge(tile, edge);
    const weight = tile.weight(local);
    ranks.push(tile.rank(local));
    const decimetres = tile.decimetres(local >> 1);
    segments.set(originalOf(tile, edge) >> 1, { weight, decimetres });
    lengthTo.push(lengthTo[i] + decimetres);
    roadWeight += weight;
    if (i + 1 < edges.length)
      weightTo[i + 1] = weightTo[i] + weight + passageBetween(network, tile, edge, edges[i + 1]).turnWeight;
  }
  return { edges, ranks, weightTo, lengthTo, segments, roadWeight };
}
