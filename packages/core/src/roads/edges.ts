/** Looks up edges by their region-wide numbers. Call these inside `RoadNetwork.read`. */
import { lastAtMost } from '../graph/index-arrays.ts';
import type { RoadNetwork, RoadTile } from './road-network.ts';

export function tileIndexOf(network: RoadNetwork, edge: number): number {
  return lastAtMost(network.firstSegment, edge >> 1);
}

export function tileOf(network: RoadNetwork, edge: number): RoadTile {
  return network.tile(tileIndexOf(network, edge));
}

/** An edge's number within its tile. */
export function localEdge(tile: RoadTile, edge: number): number {
  return edge - 2 * tile.firstSegment;
}

export function holds(tile: RoadTile, edge: number): boolean {
  const local = localEdge(tile, edge);
  return local >= 0 && local < tile.weight.length;
}

/** The edge itself, or the one that it copies. */
export function originalOf(tile: RoadTile, edge: number): number {
  return edge - 2 * tile.copy[localEdge(tile, edge) >> 1];
}

/** The turn from one edge into another. There must be one. */
export function turnBetween(tile: RoadTile, edge: number, next: number): number {
  return tile.turnHead.indexOf(next, tile.firstTurn[localEdge(tile, edge)]);
}

/** Expects the tiles of some edges, so that one round of reads fetches them all. */
export function expectTilesOf(network: RoadNetwork, edges: readonly number[], withNodeIds = false): void {
  let first = 0;
  let end = 0;
  for (const edge of edges) {
    if (edge >= first && edge < end) continue;
    const index = tileIndexOf(network, edge);
    first = 2 * network.firstSegment[index];
    end = 2 * network.firstSegment[index + 1];
    network.expectTile(index, withNodeIds);
  }
}
