/** The caller's edges, in either of their forms, laid out as a forward star. */
import { GraphError, type NodeId } from '../errors.ts';
import type { Topology } from '../graph/forward-star.ts';
import { groupBy, IntList, pick } from '../graph/index-arrays.ts';
import { checkId, checkList, isNodeId, NodeIds, show } from './node-ids.ts';

interface EdgeObject<Id> {
  readonly from: Id;
  readonly to: Id;
  readonly length: number;
  /** Overrides the network's `twoWay` for this edge. */
  readonly twoWay?: boolean;
}

/** A way from one node to another. Its length is any finite number of 0 or more, in any unit. */
export type Edge<Id extends NodeId = NodeId> = EdgeObject<Id> | readonly [from: Id, to: Id, length: number];

/** Edges as columns, between nodes that are numbered from 0. */
export interface EdgeArrays {
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  readonly length: ArrayLike<number>;
  /** By default, as many as there are `ids`, or else one more than the highest node of any edge. */
  readonly nodeCount?: number;
}

/** What all networks derived from one edge list share. A two-way edge is two arcs. */
export interface Layout<Id extends NodeId> extends Topology {
  readonly ids: NodeIds<Id>;
  readonly edgeCount: number;
  readonly tail: Int32Array;
  readonly edgeOfArc: Int32Array;
}

interface LaidOut<Id extends NodeId> {
  readonly layout: Layout<Id>;
  readonly length: ArrayLike<number>;
}

export function layOutEdges<Id extends NodeId>(
  edges: Iterable<Edge<Id>>,
  nodes: Iterable<Id>,
  twoWay: boolean,
): LaidOut<Id> {
  const numbers = new Map<Id, number>();
  const numberOf = (id: Id): number => numbers.get(id) ?? numbers.set(id, numbers.size).size - 1;
  for (const id of checkList(nodes, 'nodes')) {
    checkId(id, 'nodes');
    numberOf(id);
  }
  const [from, to] = [new IntList(), new IntList()];
  const length: number[] = [];
  const isTwoWay: boolean[] = [];
  for (const given of checkList(edges, 'edges')) {
    const edge = toEdgeObject(given, length.length);
    from.push(numberOf(edge.from));
    to.push(numberOf(edge.to));
    length.push(edge.length);
    isTwoWay.push(checkTwoWay(edge.twoWay ?? twoWay, isTwoWay.length));
  }
  const ids = new NodeIds([...numbers.keys()], numbers);
  return { layout: layOut(ids, from.toArray(), to.toArray(), (edge) => isTwoWay[edge]), length };
}

export function layOutArrays(
  arrays: EdgeArrays & { readonly ids?: ArrayLike<NodeId> },
  twoWay: boolean,
): Layout<NodeId> {
  const { from, to, length, ids } = arrays;
  if (from?.length === undefined || from.length !== to?.length || from.length !== length?.length) {
    const sizes = `${from?.length}, ${to?.length} and ${length?.length}`;
    throw new GraphError('InvalidArgument', `from, to and length must be equally long, not ${sizes}`);
  }
  const nodeCount = countNodes(from, to, arrays.nodeCount ?? ids?.length);
  if (ids && ids.length !== nodeCount) {
    throw new GraphError('InvalidArgument', `there are ${ids.length} ids for ${nodeCount} nodes`);
  }
  const list = ids ? Array.from(ids) : Array.from({ length: nodeCount }, (_, node) => node);
  return layOut(new NodeIds(list), from, to, () => twoWay);
}

/** The start of a message about an edge, with its ends. */
export function describeEdge({ ids, tail, head, edgeOfArc }: Layout<NodeId>, edge: number): string {
  // Of a two-way edge's arcs, either names both of its ends.
  const arc = edgeOfArc.indexOf(edge);
  return `edge ${edge} (${show(ids.list[tail[arc]])} to ${show(ids.list[head[arc]])})`;
}

/** Refuses anything but a boolean, because the strings "false" and "0" from a file would both count as true. */
export function checkTwoWay(twoWay: unknown, edge?: number): boolean {
  if (typeof twoWay === 'boolean') return twoWay;
  const where = edge === undefined ? '' : `edge ${edge}: `;
  throw new GraphError('InvalidArgument', `${where}twoWay must be true or false, not ${show(twoWay)}`, { edge });
}

function toEdgeObject<Id extends NodeId>(given: Edge<Id>, edge: number): EdgeObject<Id> {
  const object = Array.isArray(given) ? { from: given[0], to: given[1], length: given[2] } : (given as EdgeObject<Id>);
  if (isNodeId(object?.from) && isNodeId(object.to)) return object;
  const ends = `its ends are ${show(object?.from)} and ${show(object?.to)}`;
  const form = 'an edge is { from, to, length } or [from, to, length], with strings, numbers or bigints for ids';
  throw new GraphError('InvalidArgument', `edge ${edge}: ${ends}; ${form}`, { edge });
}

/** Arrays are allocated for every node number, so an OSM id given as a node number must be refused. */
const MOST_NODES = 2 ** 26;

function countNodes(from: ArrayLike<number>, to: ArrayLike<number>, stated: number | undefined): number {
  const limit = stated ?? MOST_NODES;
  if (!Number.isInteger(limit) || limit < 0 || limit > MOST_NODES) {
    throw new GraphError(
      'InvalidArgument',
      `nodeCount must be a whole number from 0 to ${MOST_NODES}, not ${show(stated)}`,
    );
  }
  let highest = -1;
  for (const ends of [from, to]) {
    for (let edge = 0; edge < ends.length; edge++) {
      const id = ends[edge];
      if (!Number.isInteger(id) || id < 0 || id >= limit) {
        const rule = `nodes are numbered from 0 to ${limit - 1}, and fromEdges takes other ids`;
        throw new GraphError('UnknownNode', `edge ${edge}: there is no node ${show(id)}; ${rule}`, { id, edge });
      }
      if (id > highest) highest = id;
    }
  }
  return stated ?? highest + 1;
}

function layOut<Id extends NodeId>(
  ids: NodeIds<Id>,
  from: ArrayLike<number>,
  to: ArrayLike<number>,
  isTwoWay: (edge: number) => boolean,
): Layout<Id> {
  // Slot 2e is edge e as given, and slot 2e + 1 its way back. A tail of -1 leaves a slot out.
  const tails = new Int32Array(2 * from.length);
  for (let edge = 0; edge < from.length; edge++) {
    tails[2 * edge] = from[edge];
    tails[2 * edge + 1] = isTwoWay(edge) ? to[edge] : -1;
  }
  const nodeCount = ids.list.length;
  const { first: firstOut, member: slots } = groupBy(tails, nodeCount);
  const head = slots.map((slot) => (slot & 1 ? from : to)[slot >> 1]);
  const edgeOfArc = slots.map((slot) => slot >> 1);
  return { ids, nodeCount, edgeCount: from.length, firstOut, tail: pick(tails, slots), head, edgeOfArc };
}
