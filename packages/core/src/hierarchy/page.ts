/** The two lists of a node. Both hold arcs to or from its ancestors. */
export const UP = 0;
export const DOWN = 1;
export type Direction = typeof UP | typeof DOWN;

/** The `middle` of an arc that is no shortcut. */
export const ORIGINAL = -1;

/** Arcs, and how each shortcut among them splits in two. Nodes are numbered from 0 within the table. */
export interface Shortcuts {
  /** The graph node that each stands for. */
  readonly node: Int32Array;
  readonly depth: Uint16Array;
  /** List `2 * node + direction` runs from this to the next, by descending `head`. */
  readonly firstArc: Int32Array;
  /** The ancestor at the far end, named by its depth: no two ancestors share one. */
  readonly head: Uint16Array;
  /** The node that a shortcut passes: it is that node's DOWN arc from the start, then its UP arc to the end. */
  readonly middle: Int32Array;
}

/** A range of ranks of a customized hierarchy. */
export interface HierarchyPage extends Shortcuts {
  readonly firstRank: number;
  /** A rank, which may lie in a later page. */
  readonly parent: Int32Array;
  readonly weight: Int32Array;
}

/** A hierarchy as queries see it. One held in memory is a single page. */
export interface HierarchyPages {
  readonly height: number;
  pageOf(rank: number): HierarchyPage;
}

/** The arc of a list that leads to a depth, or -1. */
export function findArc({ firstArc, head }: Shortcuts, list: number, depth: number): number {
  const end = firstArc[list + 1];
  let arc = firstArc[list];
  for (let stride = (end - arc) >> 1; stride > 4; stride >>= 1) {
    if (arc + stride < end && head[arc + stride] >= depth) arc += stride;
  }
  while (arc < end && head[arc] > depth) arc++;
  return arc < end && head[arc] === depth ? arc : -1;
}
