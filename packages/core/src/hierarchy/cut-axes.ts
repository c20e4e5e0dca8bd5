/** The axes along which a subgraph is cut: from the map where there is one, otherwise from the graph itself. */
import type { Subgraph } from './subgraph.ts';

/** Positions in any unit. Degrees will do as they are. */
export interface Coordinates {
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

/** Two coordinates for each node of a subgraph. */
export function axesOf(subgraph: Subgraph, coordinates: Coordinates | undefined): Coordinates {
  if (!coordinates) return hopAxes(subgraph);
  const x = new Float64Array(subgraph.nodeCount);
  const y = new Float64Array(subgraph.nodeCount);
  for (let node = 0; node < subgraph.nodeCount; node++) {
    x[node] = coordinates.x[subgraph.whole[node]];
    y[node] = coordinates.y[subgraph.whole[node]];
  }
  return { x, y };
}

/** Each axis is the difference between the hop distances to two far-apart nodes. */
function hopAxes(subgraph: Subgraph): Coordinates {
  // Subgraphs are numbered breadth first, so the last node is as far from the first as any.
  const west = hopsFrom(subgraph, subgraph.nodeCount - 1);
  const east = hopsFrom(subgraph, farthest(west, west));
  const south = hopsFrom(subgraph, farthest(west, east));
  const north = hopsFrom(subgraph, farthest(south, south));
  const x = new Float64Array(subgraph.nodeCount);
  const y = new Float64Array(subgraph.nodeCount);
  for (let node = 0; node < subgraph.nodeCount; node++) {
    // Whole numbers tie often, and the ends of a direction must not swallow the subgraph.
    const tieBreak = node / (4 * subgraph.nodeCount);
    x[node] = west[node] - east[node] + tieBreak;
    y[node] = south[node] - north[node] + tieBreak / 2;
  }
  return { x, y };
}

function hopsFrom({ nodeCount, firstOut, head }: Subgraph, source: number): Int32Array {
  const hops = new Int32Array(nodeCount).fill(-1);
  const queue = new Int32Array(nodeCount);
  queue[0] = source;
  hops[source] = 0;
  for (let next = 0, end = 1; next < end; next++) {
    const node = queue[next];
    for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++) {
      if (hops[head[arc]] >= 0) continue;
      hops[head[arc]] = hops[node] + 1;
      queue[end++] = head[arc];
    }
  }
  return hops;
}

/** The node whose smaller distance is the largest. */
function farthest(first: Int32Array, second: Int32Array): number {
  let best = 0;
  for (let node = 1; node < first.length; node++) {
    if (Math.min(first[node], second[node]) > Math.min(first[best], second[best])) best = node;
  }
  return best;
}
