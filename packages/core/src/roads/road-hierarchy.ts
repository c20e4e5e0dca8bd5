/** Prepares a whole road graph for routing: its hierarchy, and which edges are well connected. */
import { strongComponents } from '../graph/components.ts';
import { type ForwardStar, INFINITE, type Topology, withLengths } from '../graph/forward-star.ts';
import { groupBy, IntList, pick, rootOf, sequence } from '../graph/index-arrays.ts';
import { contract } from '../hierarchy/contract.ts';
import { type Customizable, customizable, customize } from '../hierarchy/customize.ts';
import type { Coordinates } from '../hierarchy/cut-axes.ts';
import { dissect } from '../hierarchy/order.ts';
import type { HierarchyPage } from '../hierarchy/page.ts';
import { undirected } from '../hierarchy/undirected.ts';
import { scaledWeight } from './clock/weekly-speeds.ts';
import { CLASS_BITS, classesOf } from './closures/classes.ts';
import { originalEdge, type RoadGraph } from './road-graph.ts';
import type { RoadClass } from './types.ts';

/** A network of this many edges is a place of its own, such as an island. A smaller one is likely a fault in the map. */
const WELL_CONNECTED_EDGES = 1000;

/** The routed forward star: a node for each edge and an arc for each turn. */
export function turnGraph(roads: RoadGraph): ForwardStar {
  return withLengths(turnTopology(roads), turnLengths(roads));
}

/** The open edges from the lowest rank to the highest. */
export function orderEdges(roads: RoadGraph): Int32Array {
  const { graph, coordinates } = segmentGraph(roads);
  return edgesInOrder(roads, dissect(graph, { coordinates }));
}

/** What is dissected: the segments, being half as many as the edges. */
export function segmentGraph(roads: RoadGraph): { graph: Topology; coordinates: Coordinates } {
  const { from, to, firstPoint, lon, lat } = roads;
  const middle = (values: Int32Array): Int32Array =>
    from.map((_, segment) => (values[firstPoint[segment]] + values[firstPoint[segment + 1] - 1]) / 2);
  return { graph: meetingAtJunctions(from, to, roads.junctionCount), coordinates: { x: middle(lon), y: middle(lat) } };
}

/** The open edges of segments that are in order. */
export function edgesInOrder({ weight }: RoadGraph, segments: Int32Array): Int32Array {
  const order = new IntList(weight.length);
  for (let i = 0; i < 2 * segments.length; i++) {
    const edge = 2 * segments[i >> 1] + (i & 1);
    if (weight[edge] < INFINITE) order.push(edge);
  }
  return order.toArray();
}

/** A region's contracted graph, whose nodes are edges. An edge of `order` may have been closed since it was made. */
export function contractRoads(roads: RoadGraph, order: Int32Array): Customizable {
  const ends = (junction: Int32Array): Int32Array => order.map((edge) => junction[edge >> 1]);
  const neighbours = meetingAtJunctions(ends(roads.from), ends(roads.to), roads.junctionCount);
  const byPosition = contract(neighbours, sequence(order.length));
  const edgeAt = pick(order, byPosition.order);
  const rank = new Int32Array(roads.weight.length).fill(-1);
  for (let built = 0; built < edgeAt.length; built++) rank[edgeAt[built]] = built;
  return customizable({ ...byPosition, order: edgeAt, rank }, turnTopology(roads));
}

/** The hierarchy of all open roads, or of those that are not of one class. */
export function customizeRoads(roads: RoadGraph, contraction: Customizable, without?: RoadClass): HierarchyPage {
  return customize(contraction, turnLengths(roads, without && edgesIn(roads, without)));
}

/** The same roads with the weights of a period of their week. */
export function roadsDuring(roads: RoadGraph, period = 0): RoadGraph {
  const { week } = roads;
  if (!week || period === 0) return roads;
  const factors = week.periods[period - 1];
  return { ...roads, weight: roads.weight.map((weight, edge) => scaledWeight(weight, factors[week.pattern[edge]])) };
}

export function hasClass(roads: RoadGraph, { order }: Customizable, name: RoadClass): boolean {
  const isIn = edgesIn(roads, name);
  return order.some((edge) => isIn[edge] === 1);
}

function turnTopology({ weight, firstTurn, turnHead }: RoadGraph): Topology {
  return { nodeCount: weight.length, firstOut: firstTurn, head: turnHead };
}

function turnLengths({ weight, firstTurn, turnHead, turnWeight }: RoadGraph, isClosed?: Uint8Array): Int32Array {
  const length = new Int32Array(turnHead.length);
  for (let edge = 0; edge < weight.length; edge++) {
    for (let turn = firstTurn[edge]; turn < firstTurn[edge + 1]; turn++) {
      const isOpen = !isClosed || isClosed[edge] + isClosed[turnHead[turn]] === 0;
      length[turn] = isOpen ? Math.min(INFINITE, weight[edge] + turnWeight[turn]) : INFINITE;
    }
  }
  return length;
}

/** 1 for each edge whose road is of a class. */
function edgesIn({ roads, road }: RoadGraph, name: RoadClass): Uint8Array {
  const isRoadIn = Uint8Array.from(roads, ({ kind, flags }) => Math.sign(classesOf(kind, flags) & CLASS_BITS[name]));
  const isIn = new Uint8Array(road.length);
  for (let edge = 0; edge < road.length; edge++) isIn[edge] = isRoadIn[road[edge]];
  return isIn;
}

export interface Connectivity {
  /** Per edge: 1 if it, or a copy of it, lies in the largest strong component or in another large one. */
  readonly connected: Uint8Array;
  /** The sizes in edges of the components in which one can drive round, largest first. See `joinedSizes`. */
  readonly sizes: readonly number[];
}

export function findConnectivity(roads: RoadGraph): Connectivity {
  const { component, size } = strongComponents(turnGraph(roads));
  const least = Math.min(
    size.reduce((most, edges) => Math.max(most, edges), 2),
    WELL_CONNECTED_EDGES,
  );
  const connected = new Uint8Array(component.length);
  for (let edge = 0; edge < connected.length; edge++) {
    if (size[component[edge]] < least) continue;
    connected[edge] = connected[originalEdge(roads, edge)] = 1;
  }
  return { connected, sizes: joinedSizes(component, size) };
}

/** Components that hold the two directions of a segment count as one, like the two ways round a ring of streets. */
function joinedSizes(component: Int32Array, size: Int32Array): number[] {
  const parent = sequence(size.length);
  const joined = size.slice();
  for (let edge = 0; edge < component.length; edge += 2) {
    if (size[component[edge]] < 2 || size[component[edge + 1]] < 2) continue;
    const [kept, merged] = [rootOf(parent, component[edge]), rootOf(parent, component[edge + 1])];
    if (kept === merged) continue;
    parent[merged] = kept;
    joined[kept] += joined[merged];
    joined[merged] = 0;
  }
  return Array.from(joined.filter((edges) => edges > 1)).sort((a, b) => b - a);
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
