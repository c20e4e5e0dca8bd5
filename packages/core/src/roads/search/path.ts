/** What the hierarchy and the paper's solvers have in common: how a search begins at a position, and what it finds. */

import { INFINITE } from '../../graph/forward-star.ts';
import type { RankSeed } from '../../hierarchy/upward-search.ts';
import { localEdge, rankOfEdge, tileOf } from '../edges.ts';
import type { RoadNetwork } from '../road-network.ts';
import type { EdgePosition, Snap } from '../snapping/snap.ts';
import type { Cost } from '../types.ts';
import { FREE, minus } from './cost.ts';

/** A position to start from, with the weight of the legs that led there. */
export interface Start {
  readonly at: EdgePosition;
  readonly spent: number;
}

export interface Path {
  readonly start: EdgePosition;
  readonly end: EdgePosition;
  /** From the start's edge to the end's. */
  readonly edges: readonly number[];
  /** From the start to the end, without what was `spent` before. */
  readonly weight: number;
}

export type RecordCell = (row: number, column: number, cost: Cost) => void;

export interface Pathfinder {
  /** The best path from any start to any end. */
  find(starts: readonly Start[], ends: readonly EdgePosition[]): Promise<Path | undefined>;
  /** Gives `record` the cost of each pair that has a path: what `find` would find for it. */
  table(sources: readonly Snap[], destinations: readonly Snap[], record: RecordCell): Promise<void>;
}

/** An edge at whose beginning a search can start, and the cost from a start to there. */
export interface Exit {
  readonly start: Start;
  /** Whether it is the start's own edge. Its beginning then lies behind the start, at a negative cost. */
  readonly isOwn: boolean;
  readonly edge: number;
  readonly rank: number;
  readonly cost: Cost;
}

export function startsOf({ departures }: Snap): Start[] {
  return departures.map((at) => ({ at, spent: 0 }));
}

function canLeave({ at }: Start): boolean {
  return at.closedAt === Number.POSITIVE_INFINITY;
}

/** The ends that can be reached from the beginnings of their edges. */
export function reachable(ends: readonly EdgePosition[]): EdgePosition[] {
  return ends.filter(({ isCutOff }) => !isCutOff);
}

/** The starts' own edges. They meet at a junction, so one upward search serves all. No end may lie on one of them. */
export function ownEdges(starts: readonly Start[]): Exit[] {
  return starts.filter(canLeave).map((start) => {
    const { edge, rank, before } = start.at;
    return { start, isOwn: true, edge, rank, cost: minus(FREE, before) };
  });
}

/**
 * The edges that follow some starts, grouped by their junction. A start's own edge thereby stays free to be
 * reached again, as it must be when the end lies behind the start.
 */
export function exitsOf(network: RoadNetwork, starts: readonly Start[]): Exit[][] {
  const atJunction: Exit[] = [];
  const groups: Exit[][] = [];
  for (const start of starts.filter(canLeave)) {
    if (start.at.fraction > 0) groups.push(turnsAfter(network, start));
    else atJunction.push(...ownEdges([start]));
  }
  return [atJunction, ...groups].filter((group) => group.length > 0);
}

/** `exitsOf` as one list, for a search that needs no groups. */
export function readExits(network: RoadNetwork, starts: readonly Start[]): Promise<Exit[]> {
  return network.read(() => exitsOf(network, starts).flat());
}

function turnsAfter(network: RoadNetwork, start: Start): Exit[] {
  const { edge, before } = start.at;
  return turnsFrom(network, edge).map(({ edge, rank, cost }) => ({
    start,
    isOwn: false,
    edge,
    rank,
    cost: minus(cost, before),
  }));
}

/** The edges that may follow one, each with the cost from that one's beginning to its own. */
export function turnsFrom(network: RoadNetwork, edge: number): Omit<Exit, 'start' | 'isOwn'>[] {
  const tile = tileOf(network, edge);
  const local = localEdge(tile, edge);
  const first = tile.firstTurn(local);
  const heads: number[] = [];
  for (let turn = first, end = tile.firstTurn(local + 1); turn < end; turn++) heads.push(tile.turnHead(local, turn));
  const ranks = heads.map((_, i) => tile.turnRank(local, first + i));
  if (ranks.includes(-1)) network.expectTilesOf(heads);
  return heads.map((head, i) => {
    const cost = {
      weight: tile.weight(local) + tile.turnWeight(first + i),
      deciseconds: tile.duration(local) + tile.turnDuration(first + i),
      decimetres: tile.decimetres(local >> 1),
    };
    return { edge: head, rank: ranks[i] < 0 ? rankOfEdge(network, head) : ranks[i], cost };
  });
}

/** The best path that stays on one edge, which no search looks for, and its weight with what was `spent`. */
export function directPath(
  starts: readonly Start[],
  ends: readonly EdgePosition[],
): { path: Path; weight: number } | undefined {
  let best: { path: Path; weight: number } | undefined;
  for (const { at, spent } of starts) {
    for (const end of ends) {
      if (end.edge !== at.edge || end.fraction < at.fraction || end.fraction > at.closedAt) continue;
      const weight = end.before.weight - at.before.weight;
      if (best && best.weight <= spent + weight) continue;
      best = { path: { start: at, end, edges: [end.edge], weight }, weight: spent + weight };
    }
  }
  return best;
}

export function standStill(at: EdgePosition): Path {
  return { start: at, end: at, edges: [at.edge], weight: 0 };
}

export function directCost(starts: readonly Start[], ends: readonly EdgePosition[]): Cost | undefined {
  const path = directPath(starts, ends)?.path;
  return path && minus(path.end.before, path.start.before);
}

/** Completes the edges that a search found, from an exit to the edge of an end. `weight` includes `spent`. */
export function pathThrough(exit: Exit, edges: readonly number[], end: EdgePosition, weight: number): Path {
  const { at, spent } = exit.start;
  return { start: at, end, edges: exit.isOwn ? edges : [at.edge, ...edges], weight: weight - spent };
}

export function weightTo({ start, cost }: Exit): number {
  return start.spent + cost.weight;
}

/** A label cannot be negative, so this is taken off the weights of exits that may be. */
export function leastWeightTo(exits: readonly Exit[]): number {
  return exits.reduce((least, exit) => Math.min(least, weightTo(exit)), 0);
}

/** Their labels are `leastWeightTo` less than weights. */
export function seedsOf(exits: readonly Exit[]): RankSeed[] {
  const base = leastWeightTo(exits);
  return exits.map((exit) => ({ rank: exit.rank, offset: Math.min(weightTo(exit) - base, INFINITE) }));
}

export function targetsOf(ends: readonly EdgePosition[]): RankSeed[] {
  return reachable(ends).map(({ rank, before }) => ({ rank, offset: before.weight }));
}
