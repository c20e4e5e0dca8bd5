/** Lays a bare graph on the earth, so that it can be built, snapped to and drawn like any other roads. */
import { groupBy, IntList, ListMap } from '@starway/core/internal';
import type { BareGraph } from '@starway/formats/internal';
import type { Line, Passage } from '../preprocess/graph/road-lines.ts';
import type { Input } from './input.ts';
import { weightScale } from './weight-scale.ts';

const PLAIN_PASSAGE: Passage = {
  road: { name: '', ref: '', destinations: '', exits: '', kind: 'unclassified', flags: 0 },
  speed: 50,
  penalty: 1,
};
const CLOSED_PASSAGE: Passage = { ...PLAIN_PASSAGE, speed: 0 };

/** Where each node of a graph is, in microdegrees. */
export interface NodePositions {
  readonly lon: Int32Array;
  readonly lat: Int32Array;
}

/** What a file tells of an arc besides its ends and its cost. */
export interface ArcDetail {
  /** The arc's line or feature in its file. */
  readonly id: number;
  readonly passage: Passage;
  readonly metres?: number;
  /** Longitude and latitude in turn, in microdegrees, of the vertices between its tail and its head. */
  readonly bends: readonly number[];
}

/**
 * The graph as roads whose weights are its costs. An arc and its opposite with the same shape become one line.
 * Without `detailOf`, arcs are straight, nameless and driven at 50 km/h.
 */
export function bareRoads(
  bare: BareGraph,
  positions: NodePositions,
  weightName = 'cost',
  detailOf: (arc: number) => ArcDetail = (arc) => ({ id: arc + 1, passage: PLAIN_PASSAGE, bends: [] }),
): Required<Pick<Input, 'roads' | 'weight'>> {
  const scale = weightScale(bare);
  const weighted = (arc: number, { road, speed, penalty, seconds }: Passage): Passage => {
    return { road, speed, penalty, seconds, weight: Math.round(bare.cost[arc] * scale) };
  };
  const opposite = pairOpposites(bare, detailOf);
  const [lon, lat, node, firstNode] = [new IntList(), new IntList(), new IntList(), new IntList()];
  for (const value of positions.lon) lon.push(value);
  for (const value of positions.lat) lat.push(value);
  const lines: Line[] = [];
  for (let arc = 0; arc < opposite.length; arc++) {
    const back = opposite[arc];
    if (back >= 0 && back < arc) continue;
    const { id, passage, metres, bends } = detailOf(arc);
    const backward = back < 0 ? CLOSED_PASSAGE : weighted(back, detailOf(back).passage);
    lines.push({ id, forward: weighted(arc, passage), backward, metres });
    firstNode.push(node.length);
    node.push(bare.tail[arc]);
    for (let at = 0; at < bends.length; at += 2) {
      node.push(lon.length);
      lon.push(bends[at]);
      lat.push(bends[at + 1]);
    }
    node.push(bare.head[arc]);
  }
  firstNode.push(node.length);
  const nodes = { lon: lon.toArray(), lat: lat.toArray(), nodeId: new Float64Array(lon.length) };
  return {
    roads: { ...nodes, lines, firstNode: firstNode.toArray(), node: node.toArray() },
    weight: { name: weightName, scale },
  };
}

/** The same vertices from the other end. */
export function reversed(vertices: readonly number[]): number[] {
  return vertices.map((_, at) => vertices[vertices.length - 2 - at + 2 * (at % 2)]);
}

/** For each arc, the one that runs back along it, or -1. */
function pairOpposites({ nodeCount, tail, head }: BareGraph, detailOf: (arc: number) => ArcDetail): Int32Array {
  const lesserEnd = tail.map((from, arc) => Math.min(from, head[arc]));
  const { first, member } = groupBy(lesserEnd, nodeCount);
  const opposite = new Int32Array(tail.length).fill(-1);
  const waiting = new ListMap<string, number>();
  for (let node = 0; node < nodeCount; node++) {
    waiting.clear();
    for (const arc of member.subarray(first[node], first[node + 1])) {
      const { bends, metres } = detailOf(arc);
      const length = metres?.toFixed(1);
      const back = waiting.get(`${head[arc]} ${tail[arc]} ${length} ${reversed(bends)}`)?.pop();
      if (back !== undefined) {
        [opposite[arc], opposite[back]] = [back, arc];
        continue;
      }
      waiting.add(`${tail[arc]} ${head[arc]} ${length} ${bends}`, arc);
    }
  }
  return opposite;
}
