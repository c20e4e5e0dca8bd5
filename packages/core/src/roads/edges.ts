/** Looks up edges by their region-wide numbers. Call these inside `RoadNetwork.read`. */
import { lastAtMost } from '../graph/index-arrays.ts';
import type { RoadNetwork } from './road-network.ts';
import type { Passage, RoadTile } from './road-tile.ts';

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
  return local >= 0 && local < 2 * tile.segmentCount;
}

export function rankOfEdge(network: RoadNetwork, edge: number): number {
  const tile = tileOf(network, edge);
  return tile.rank(localEdge(tile, edge));
}

/** The edge itself, or the one that it copies. */
export function originalOf(tile: RoadTile, edge: number): number {
  return edge - 2 * tile.copy(localEdge(tile, edge) >> 1);
}

/** Whether a tile has this segment, and it is a copy. */
export function isCopy(tile: RoadTile, segment: number): boolean {
  return segment < tile.segmentCount && tile.copy(segment) > 0;
}

/** The passage between two edges that follow each other on a path. */
export function passageBetween(network: RoadNetwork, tile: RoadTile, edge: number, next: number): Passage {
  const passage = tile.passage(localEdge(tile, edge), next);
  if (passage.turn < 0) throw network.damaged('its hierarchy takes a turn that its roads do not have');
  return passage;
}
