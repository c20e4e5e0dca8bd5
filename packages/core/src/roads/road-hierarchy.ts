/** Prepares a whole road graph for routing: its hierarchy, and which edges are well connected. */
import { strongComponents } from '../graph/components.ts';
import { type ForwardStar, INFINITE, type Topology, withLengths } from '../graph/forward-star.ts';
import { groupBy, IntList, offsets, sequence } from '../graph/index-arrays.ts';
import { type Contraction, contract } from '../hierarchy/contract.ts';
import { customize } from '../hierarchy/customize.ts';
import { dissect } from '../hierarchy/order.ts';
import type { HierarchyPage } from '../hierarchy/page.ts';
import { undirected } from '../hierarchy/undirected.ts';
import { CLASS_BITS, classesOf } from './closures/classes.ts';
import type { RoadGraph } from './road-graph.ts';
import type { RoadClass } from './types.ts';

/** A network of this many edges is a place of its own, such as an island. A smaller one is likely a fault in the map. */
const WELL_CONNECTED_EDGES = 1000;

/** The routed forward star: a node for each edge and an arc for each turn. */
export function turnGraph({ weight, firstTurn, turnHead, turnWeight }: RoadGraph): ForwardStar {
  const length = new Int32Array(turnHead.length);
  for (let edge = 0; edge < weight.length; edge++) {
    for (let turn = firstTurn[edge]; turn < firstTurn[edge + 1]; turn++) {
      length[turn] = Math.min(INFINITE, weight[edge] + turnWeight[turn]);
    }
  }
  return withLengths({ nodeCount: weight.length, firstOut: firstTurn, head: turnHead }, length);
}

/** The open edges from the lowest rank to the highest. Segments are dissected, being half as many as edges. */
export function orderEdges(roads: RoadGraph, onProgress?: (fraction: number) => void): Int32Array {
  const { from, to, firstPoint, lon, lat, weight } = roads;
  const middle = (values: Int32Array): Int32Array =>
    from.map((_, segment) => (values[firstPoint[segment]] + values[firstPoint[segment + 1] - 1]) / 2);
  const segments = meetingAtJunctions(from, to, roads.junctionCount);
  const order = new IntList(weight.length);
  for (const segment of dissect(segments, { coordinates: { x: middle(lon), y: middle(lat) }, onProgress })) {
    for (const edge of [2 * segment, 2 * segment + 1]) if (weight[edge] < INFINITE) order.push(edge);
  }
  return order.toArray();
}

/** A region's contracted graph, which can be given weights any number of times. */
export class RoadContraction {
  private readonly roads: RoadGraph;
  /** The graph's nodes are positions in this list of edges. An edge of it may have been closed since it was made. */
  private readonly order: Int32Array;
  private readonly graph: ForwardStar;
  private readonly contraction: Contraction;

  constructor(roads: RoadGraph, turns: ForwardStar, order: Int32Array) {
    const position = new Int32Array(turns.nodeCount);
    order.forEach((edge, index) => {
      position[edge] = index;
    });
    const firstOut = offsets(order.map((edge) => turns.firstOut[edge + 1] - turns.firstOut[edge]));
    const head = new Int32Array(firstOut[order.length]);
    const length = new Int32Array(head.length);
    order.forEach((edge, node) => {
      for (let turn = turns.firstOut[edge], arc = firstOut[node]; arc < firstOut[node + 1]; turn++, arc++) {
        head[arc] = position[turns.head[turn]];
        length[arc] = turns.length[turn];
      }
    });
    const ends = (junction: Int32Array): Int32Array => order.map((edge) => junction[edge >> 1]);
    const neighbours = meetingAtJunctions(ends(roads.from), ends(roads.to), roads.junctionCount);
    this.roads = roads;
    this.order = order;
    this.graph = withLengths({ nodeCount: order.length, firstOut, head }, length);
    this.contraction = contract(neighbours, sequence(order.length));
  }

  /** The result's `node` holds edges. */
  customize(without?: RoadClass): HierarchyPage {
    const page = customize(this.contraction, without ? this.graphWithout(without) : this.graph);
    return { ...page, node: page.node.map((node) => this.order[node]) };
  }

  hasClass(name: RoadClass): boolean {
    return this.nodesIn(name).includes(1);
  }

  private graphWithout(name: RoadClass): ForwardStar {
    const { nodeCount, firstOut, head } = this.graph;
    const closed = this.nodesIn(name);
    const length = this.graph.length.slice();
    for (let node = 0; node < nodeCount; node++) {
      for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++) {
        if (closed[node] || closed[head[arc]]) length[arc] = INFINITE;
      }
    }
    return withLengths(this.graph, length);
  }

  /** 1 for each node whose road is of a class. */
  private nodesIn(name: RoadClass): Uint8Array {
    const { roads, road } = this.roads;
    const isIn = roads.map(({ kind, flags }) => Math.sign(classesOf(kind, flags) & CLASS_BITS[name]));
    return new Uint8Array(this.order.length).map((_, node) => isIn[road[this.order[node]]]);
  }
}

export interface Connectivity {
  /** Per edge: 1 if it, or a copy of it, lies in the largest strong component or in another large one. */
  readonly connected: Uint8Array;
  /** The sizes in edges of the components in which one can drive round, largest first. */
  readonly sizes: readonly number[];
}

export function findConnectivity(roads: RoadGraph, turns: ForwardStar): Connectivity {
  const { component, size } = strongComponents(turns);
  const sizes = Array.from(size.filter((edges) => edges > 1)).sort((a, b) => b - a);
  const least = Math.min(sizes[0] ?? 2, WELL_CONNECTED_EDGES);
  const connected = new Uint8Array(component.length);
  for (let edge = 0; edge < connected.length; edge++) {
    if (size[component[edge]] < least) continue;
    connected[edge] = connected[2 * roads.original[edge >> 1] + (edge & 1)] = 1;
  }
  return { connected, sizes };
}

/** Makes neighbours of any two items that share a junction, whether or not a turn joins them. */
function meetingAtJunctions(from: Int32Array, to: Int32Array, junctionCount: number): Topology {
  const nodeCount = from.length;
  const junctions = new Int32Array(2 * nodeCount);
  junctions.set(from);
  junctions.set(to, nodeCount);
  const { first, member } = groupBy(junctions, junctionCount);
  const firstOut = new Int32Array(nodeCount + 1);
  const head = new IntList(4 * nodeCount);
  const addLater = (node: number, junction: number): void => {
    for (let i = first[junction]; i < first[junction + 1]; i++) {
      if (member[i] % nodeCount > node) head.push(member[i] % nodeCount);
    }
  };
  for (let node = 0; node < nodeCount; node++) {
    addLater(node, from[node]);
    addLater(node, to[node]);
    firstOut[node + 1] = head.length;
  }
  return undirected({ nodeCount, firstOut, head: head.values.subarray(0, head.length) });
}
