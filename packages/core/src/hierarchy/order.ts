import type { Topology } from '../graph/forward-star.ts';
import { sequence } from '../graph/index-arrays.ts';
import type { Coordinates } from './cut-axes.ts';
import { SeparatorFinder } from './separator.ts';
import { orderSmallSubgraph, SMALL_SUBGRAPH } from './small-order.ts';
import { type Subgraph, split } from './subgraph.ts';

export interface OrderOptions {
  /** Positions of the nodes. Without them, cuts follow hop distances between far-apart nodes. */
  readonly coordinates?: Coordinates;
  /** Called now and then with the share of the nodes that have a place. */
  readonly onProgress?: (fraction: number) => void;
}

/**
 * Nested dissection of an undirected graph: a separator ranks above the subgraphs it leaves, and each subgraph
 * is ordered the same way. Returns the nodes from the lowest rank to the highest.
 */
export function dissect(graph: Topology, options: OrderOptions = {}): Int32Array {
  const { nodeCount, firstOut, head } = graph;
  const finder = new SeparatorFinder(nodeCount, options.coordinates);
  const order = new Int32Array(nodeCount);
  const waiting: Subgraph[] = split({ nodeCount, firstOut, head, whole: sequence(nodeCount) }, []);
  let unranked = nodeCount;

  for (let subgraph = waiting.pop(); subgraph; subgraph = waiting.pop()) {
    if (subgraph.nodeCount <= SMALL_SUBGRAPH) {
      unranked -= subgraph.nodeCount;
      orderSmallSubgraph(graph, subgraph, order, unranked);
      continue;
    }
    const separator = finder.find(subgraph);
    for (const node of separator) order[--unranked] = subgraph.whole[node];
    for (const part of split(subgraph, separator)) waiting.push(part);
    options.onProgress?.(1 - unranked / nodeCount);
  }
  return order;
}
