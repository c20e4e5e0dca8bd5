import type { Network, NetworkHierarchy, NodeId, SearchOptions } from '@starway/core';
import { seededRandom } from '@starway/core/internal';

/** Questions about the DIMACS graph of New York, and the answers that independent programs give. */
export const NEW_YORK = {
  file: 'data/dimacs/ny-rebuilt.gr.gz',
  nodeCount: 264_346,
  /** From SPLIB and Boost. */
  treeSum: 6_699_292_483_935,
  /** From RoutingKit. */
  pairSum: 10_014_329_892,
};

/** Returns a function that draws DIMACS node ids, the same ones every time. */
export function nodeDraws(nodeCount: number): () => number {
  const draw = seededRandom();
  return () => draw(nodeCount) + 1;
}

/** The sum of all distances in the trees of the first 50 draws. */
export function sumOfTrees(network: Network<NodeId>, solver: SearchOptions['solver']): number {
  const sources = Array.from({ length: 50 }, nodeDraws(NEW_YORK.nodeCount));
  let sum = 0;
  for (const { distances } of network.matrix(sources, network.nodes, { solver })) {
    for (const distance of distances) sum += distance;
  }
  return sum;
}

/** The sum of the distances of the first 20,000 pairs of draws. */
export function sumOfPairs(hierarchy: NetworkHierarchy<NodeId>): number {
  const draw = nodeDraws(NEW_YORK.nodeCount);
  let sum = 0;
  for (let pair = 0; pair < 20_000; pair++) sum += hierarchy.distance(draw(), draw());
  return sum;
}
