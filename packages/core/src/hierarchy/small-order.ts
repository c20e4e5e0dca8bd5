/** Orders the smallest subgraphs greedily, which is faster than cutting them and makes fewer shortcuts. */
import type { Topology } from '../graph/forward-star.ts';
import type { Subgraph } from './subgraph.ts';

/** A set of this many nodes fits the bits of one integer. */
export const SMALL_SUBGRAPH = 32;

const inside = new Int32Array(SMALL_SUBGRAPH);
/** Neighbours in the separators around the subgraph, by the low bits of their numbers: a clash only blurs a count. */
const outside = new Int32Array(SMALL_SUBGRAPH);
const level = new Int32Array(SMALL_SUBGRAPH);

/** Writes the subgraph's nodes to `order` from `start` on: next is always one with few neighbours, low in the tree. */
export function orderSmallSubgraph(graph: Topology, subgraph: Subgraph, order: Int32Array, start: number): void {
  const { nodeCount, firstOut, head, whole } = subgraph;
  for (let node = 0; node < nodeCount; node++) {
    inside[node] = outside[node] = level[node] = 0;
    for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++) inside[node] |= 1 << head[arc];
    const [first, end] = [graph.firstOut[whole[node]], graph.firstOut[whole[node] + 1]];
    if (end - first === firstOut[node + 1] - firstOut[node]) continue;
    for (let arc = first; arc < end; arc++) if (!whole.includes(graph.head[arc])) outside[node] |= 1 << graph.head[arc];
  }

  let left = -1 >>> (32 - nodeCount);
  for (let rank = start; left !== 0; rank++) {
    const next = cheapest(nodeCount, left);
    order[rank] = whole[next];
    left &= ~(1 << next);
    for (let node = 0; node < nodeCount; node++) {
      if ((inside[next] & (1 << node)) === 0) continue;
      inside[node] = (inside[node] | inside[next]) & left & ~(1 << node);
      outside[node] |= outside[next];
      level[node] = Math.max(level[node], level[next] + 1);
    }
  }
}

function cheapest(nodeCount: number, left: number): number {
  let best = 0;
  let bestCost = Number.POSITIVE_INFINITY;
  for (let node = 0; node < nodeCount; node++) {
    if ((left & (1 << node)) === 0) continue;
    const cost = 2 * (countBits(inside[node]) + countBits(outside[node])) + level[node];
    if (cost >= bestCost) continue;
    best = node;
    bestCost = cost;
  }
  return best;
}

function countBits(set: number): number {
  let count = 0;
  for (let bits = set; bits !== 0; bits &= bits - 1) count++;
  return count;
}
