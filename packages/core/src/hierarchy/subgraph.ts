import type { Topology } from '../graph/forward-star.ts';

/** A connected part of the graph being dissected, with its nodes numbered afresh. */
export interface Subgraph extends Topology {
  /** Each node's number in the whole graph. */
  readonly whole: Int32Array;
}

const UNSEEN = -1;
const REMOVED = -2;

/** The subgraphs left when a separator is taken out, each numbered breadth first, which keeps neighbours close. */
export function split(subgraph: Subgraph, separator: readonly number[]): Subgraph[] {
  const { nodeCount, firstOut, head } = subgraph;
  const renumbered = new Int32Array(nodeCount).fill(UNSEEN);
  for (const node of separator) renumbered[node] = REMOVED;
  // The new subgraphs are views of three shared arrays: most are tiny, and allocating is dear.
  const members = new Int32Array(nodeCount);
  const firsts = new Int32Array(2 * nodeCount);
  const heads = new Int32Array(head.length);
  const subgraphs: Subgraph[] = [];
  let end = 0;
  let arcEnd = 0;

  for (let seed = 0; seed < nodeCount; seed++) {
    if (renumbered[seed] !== UNSEEN) continue;
    const start = end;
    const arcStart = arcEnd;
    const shift = subgraphs.length;
    renumbered[seed] = 0;
    members[end++] = seed;
    for (let next = start; next < end; next++) {
      const node = members[next];
      for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++) {
        const other = head[arc];
        if (renumbered[other] === REMOVED) continue;
        if (renumbered[other] === UNSEEN) {
          renumbered[other] = end - start;
          members[end++] = other;
        }
        heads[arcEnd++] = renumbered[other];
      }
      firsts[shift + next + 1] = arcEnd - arcStart;
      members[next] = subgraph.whole[node];
    }
    subgraphs.push({
      nodeCount: end - start,
      firstOut: firsts.subarray(shift + start, shift + end + 1),
      head: heads.subarray(arcStart, arcEnd),
      whole: members.subarray(start, end),
    });
  }
  return subgraphs;
}
