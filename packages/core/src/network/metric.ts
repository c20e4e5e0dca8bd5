import { GraphError, type NodeId } from '../errors.ts';
import { INFINITE, MAX_DISTANCE, withLengths } from '../graph/forward-star.ts';
import { addDecimals, decimalsOf, fromUnits, isDecimals, isExact, toUnits } from './decimals.ts';
import { type DecimalGraph, looseBound, tightBound } from './distance-bounds.ts';
import { describeEdge, type Layout } from './edges.ts';
import { checkList, show } from './node-ids.ts';
import { ScaledGraph } from './scaled-graph.ts';
import type { Path } from './types.ts';

const CLOSED = Number.POSITIVE_INFINITY;

/**
 * One set of lengths for a layout, and the decimal place that is the unit of labels: the first that makes all lengths
 * whole, or else the finest at which every shortest path fits in a label. Whole numbers are never rounded.
 */
export class Metric<Id extends NodeId> {
  readonly layout: Layout<Id>;
  /** Per arc, in the caller's units. */
  readonly length: Float64Array;
  readonly scaled: ScaledGraph;
  private readonly chosenDecimals: number | undefined;
  private readonly neededDecimals: number;
  private readonly looseBound: number;
  private knownTightBound: number | undefined;
  private readonly scalings: Map<number, ScaledGraph> = new Map();

  /** Checks the caller's lengths, which are given per edge. */
  static of<Id extends NodeId>(layout: Layout<Id>, lengths: ArrayLike<number>, decimals?: number): Metric<Id> {
    if (decimals !== undefined && !isDecimals(decimals)) {
      throw new GraphError(
        'InvalidArgument',
        `decimals must be a whole number from -300 to 300, not ${show(decimals)}`,
      );
    }
    return new Metric(layout, lengthsByArc(layout, lengths), decimals);
  }

  private constructor(layout: Layout<Id>, length: Float64Array, decimals: number | undefined) {
    this.layout = layout;
    this.length = length;
    this.chosenDecimals = decimals;
    this.neededDecimals = decimalsOf(length);
    this.looseBound = looseBound(this.graph);
    this.scaled = this.scaledFor([]);
  }

  /** Other lengths. Closed edges stay closed. */
  withLengths(lengths: ArrayLike<number>): Metric<Id> {
    const length = lengthsByArc(this.layout, lengths);
    for (let arc = 0; arc < length.length; arc++) if (this.length[arc] === CLOSED) length[arc] = CLOSED;
    return new Metric(this.layout, length, this.chosenDecimals);
  }

  without(edges: Iterable<number>): Metric<Id> {
    const { edgeCount, edgeOfArc } = this.layout;
    const closed = new Uint8Array(edgeCount);
    for (const edge of checkList(edges, 'edge positions')) {
      if (!Number.isInteger(edge) || edge < 0 || edge >= edgeCount) {
        throw new GraphError('InvalidArgument', `there is no edge ${show(edge)} in a list of ${edgeCount}`, { edge });
      }
      closed[edge] = 1;
    }
    const length = this.length.map((value, arc) => (closed[edgeOfArc[arc]] === 1 ? CLOSED : value));
    return new Metric(this.layout, length, this.chosenDecimals);
  }

  /** The scaled graph for a search whose sources have these offsets, which can change the number of decimals. */
  scaledFor(offsets: readonly number[]): ScaledGraph {
    const decimals = this.chosenDecimals ?? this.fitDecimals(offsets);
    const scaled = this.scalings.get(decimals) ?? this.scale(decimals);
    this.scalings.set(decimals, scaled);
    return scaled;
  }

  /** The path along some arcs, measured in the caller's own lengths, so that no rounding shows in its distance. */
  pathAlong(start: number, arcs: readonly number[], offset: number): Path<Id> {
    const { ids, head, edgeOfArc } = this.layout;
    return {
      distance: arcs.reduce((sum, arc) => addDecimals(sum, this.length[arc]), offset),
      nodes: [ids.list[start], ...arcs.map((arc) => ids.list[head[arc]])],
      edges: arcs.map((arc) => edgeOfArc[arc]),
    };
  }

  /** Runs a search on numbered nodes, and restates an overflow in the caller's ids and units. */
  restatingOverflow<Result>(decimals: number, search: () => Result): Result {
    try {
      return search();
    } catch (error) {
      if (!(error instanceof GraphError) || error.code !== 'DistanceOverflow' || error.node === undefined) throw error;
      const id = this.layout.ids.list[error.node];
      throw new GraphError('DistanceOverflow', `the path to node ${show(id)} is ${outOfRangeText(decimals)}`, { id });
    }
  }

  private get graph(): DecimalGraph {
    return { ...this.layout, length: this.length };
  }

  private get tightBound(): number {
    this.knownTightBound ??= tightBound(this.graph, this.looseBound);
    return this.knownTightBound;
  }

  private fitDecimals(offsets: readonly number[]): number {
    const farthest = offsets.reduce((a, b) => Math.max(a, b), 0);
    // Rounding may add half a unit for each arc of a path.
    const room = MAX_DISTANCE - this.layout.nodeCount;
    let decimals = Math.max(this.neededDecimals, decimalsOf(offsets));
    if (decimals === 0 || toUnits(this.looseBound + farthest, decimals) <= room) return decimals;
    while (decimals > 0 && toUnits(this.tightBound + farthest, decimals) > room) decimals--;
    return decimals;
  }

  private scale(decimals: number): ScaledGraph {
    const { length, layout } = this;
    const units = new Int32Array(length.length).fill(INFINITE);
    let exact = true;
    for (let arc = 0; arc < length.length; arc++) {
      const value = toUnits(length[arc], decimals);
      if (value <= MAX_DISTANCE) {
        units[arc] = value;
        exact &&= isExact(length[arc], decimals);
      } else if (length[arc] !== CLOSED && length[arc] <= this.tightBound) {
        // An arc longer than the bound is on no shortest path, and may as well stay closed.
        const edge = layout.edgeOfArc[arc];
        const fault = `length ${length[arc]} is ${outOfRangeText(decimals)}`;
        throw new GraphError('InvalidLength', `${describeEdge(layout, edge)}: ${fault}`, { edge });
      }
    }
    return new ScaledGraph(withLengths(layout, units), decimals, exact);
  }
}

/** The end of a message about a number too large for a label. */
export function outOfRangeText(decimals: number): string {
  const most = fromUnits(MAX_DISTANCE, decimals);
  return `more than ${most}, the most a label holds; use a coarser unit, or set decimals to ${decimals - 1} or less`;
}

function lengthsByArc(layout: Layout<NodeId>, lengths: ArrayLike<number>): Float64Array {
  const { edgeCount, edgeOfArc } = layout;
  if (lengths?.length !== edgeCount) {
    throw new GraphError('InvalidArgument', `the network has ${edgeCount} edges, but got ${lengths?.length} lengths`);
  }
  for (let edge = 0; edge < edgeCount; edge++) {
    if (Number.isFinite(lengths[edge]) && lengths[edge] >= 0) continue;
    const hint = lengths[edge] === CLOSED ? '; without() closes an edge' : '';
    const fault = `length ${show(lengths[edge])} is not a finite number of 0 or more${hint}`;
    throw new GraphError('InvalidLength', `${describeEdge(layout, edge)}: ${fault}`, { edge });
  }
  const length = new Float64Array(edgeOfArc.length);
  for (let arc = 0; arc < length.length; arc++) length[arc] = lengths[edgeOfArc[arc]];
  return length;
}
