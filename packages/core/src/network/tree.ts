import type { NodeId } from '../errors.ts';
import { lastAtMost, sequence } from '../graph/index-arrays.ts';
import { addDecimals } from './decimals.ts';
import type { Metric } from './metric.ts';
import type { ScaledSearch } from './scaled-search.ts';
import type { Path, TreeNode } from './types.ts';

const UNREACHED = Number.POSITIVE_INFINITY;

/** The shortest paths from an origin or, in reverse, to it. Later searches on the network do not change a tree. */
export class Tree<Id extends NodeId> implements Iterable<TreeNode<Id>> {
  /** How many times the search scanned a node: its work, in the paper's measure. */
  readonly scans: number;
  private readonly metric: Metric<Id>;
  private readonly isReverse: boolean;
  private readonly maxDistance: number;
  /** For each arc, its end that is nearer the origin. */
  private readonly parentEnd: Int32Array;
  /** The node of each slot, ascending. A small tree has slots only for the nodes that it reaches, to save memory. */
  private readonly nodes: Int32Array;
  private readonly distance: Float64Array;
  private readonly arc: Int32Array;

  /** @internal Trees are made by `Network.tree`. */
  constructor(search: ScaledSearch<Id>) {
    const { solver, metric, isReverse } = search;
    const { nodeCount, tail, head } = metric.layout;
    this.scans = solver.scans;
    this.metric = metric;
    this.isReverse = isReverse;
    this.maxDistance = search.maxDistance;
    this.parentEnd = isReverse ? head : tail;
    this.nodes = solver.scans > nodeCount / 16 ? sequence(nodeCount) : solver.settled().sort();
    this.distance = new Float64Array(this.nodes.length);
    this.arc = new Int32Array(this.nodes.length);
    for (let slot = 0; slot < this.nodes.length; slot++) {
      const node = this.nodes[slot];
      const arc = solver.parentArcOf(node);
      this.arc[slot] = arc < 0 ? arc : search.arcOf(arc);
      if (search.exact) this.distance[slot] = search.labelOf(node);
      else if (arc >= 0) this.distance[slot] = Number.NaN;
      else
        this.distance[slot] = solver.distanceTo(node) === UNREACHED ? UNREACHED : (search.offsets.get(node) as number);
    }
    if (!search.exact) this.sumAlongPaths();
  }

  /** The distance between the origin and a node, or `Infinity` if the tree does not reach it. */
  distanceTo(node: Id): number {
    return this.distanceAt(this.slotOf(this.metric.layout.ids.numberOf(node)));
  }

  /** The path between the origin and a node, or `undefined`. In a reverse tree it starts at that node. */
  pathTo(node: Id): Path<Id> | undefined {
    const end = this.metric.layout.ids.numberOf(node);
    let slot = this.slotOf(end);
    const distance = this.distanceAt(slot);
    if (distance === UNREACHED) return undefined;
    const arcs: number[] = [];
    for (; this.arc[slot] >= 0; slot = this.parentSlot(slot)) arcs.push(this.arc[slot]);
    const path = this.isReverse
      ? this.metric.pathAlong(end, arcs, 0)
      : this.metric.pathAlong(this.nodes[slot], arcs.reverse(), 0);
    return { ...path, distance };
  }

  /** The nodes that the tree reaches, in the order of `Network.nodes`. */
  *[Symbol.iterator](): Iterator<TreeNode<Id>> {
    const { ids, edgeOfArc } = this.metric.layout;
    for (let slot = 0; slot < this.nodes.length; slot++) {
      const distance = this.distanceAt(slot);
      if (distance === UNREACHED) continue;
      const arc = this.arc[slot];
      const parent = arc < 0 ? undefined : ids.list[this.parentEnd[arc]];
      yield { node: ids.list[this.nodes[slot]], distance, parent, edge: arc < 0 ? undefined : edgeOfArc[arc] };
    }
  }

  private distanceAt(slot: number): number {
    return slot >= 0 && this.distance[slot] <= this.maxDistance ? this.distance[slot] : UNREACHED;
  }

  private slotOf(node: number): number {
    if (this.nodes.length === this.metric.layout.nodeCount) return node;
    const slot = lastAtMost(this.nodes, node);
    return this.nodes[slot] === node ? slot : -1;
  }

  private parentSlot(slot: number): number {
    return this.slotOf(this.parentEnd[this.arc[slot]]);
  }

  /** Fills in the distances that are NaN from the caller's own lengths, each parent before its children. */
  private sumAlongPaths(): void {
    const { distance, arc } = this;
    const pending: number[] = [];
    for (let start = 0; start < distance.length; start++) {
      let known = start;
      for (; Number.isNaN(distance[known]); known = this.parentSlot(known)) pending.push(known);
      for (let child = pending.pop(); child !== undefined; child = pending.pop()) {
        distance[child] = addDecimals(distance[known], this.metric.length[arc[child]]);
        known = child;
      }
    }
  }
}
