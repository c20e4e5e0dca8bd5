/** Roads as a graph of the kind that Zhan and Noon's paper uses: junctions joined by arcs, with no turn rules. */
import { INFINITE } from '@starway/core';
import { pick, type RoadGraph, sequence } from '@starway/core/internal';
import { geometryOfLines } from './graph-geometry.ts';
import type { InputGraph } from './input-graph.ts';

const DECISECONDS = 10;

/** Costs are seconds of travel. Ids are OSM nodes, or numbers from 1 where the roads have none. */
export function junctionGraph(roads: RoadGraph): InputGraph {
  const { junctionCount: nodeCount, from, to, original, firstPoint, lon, lat, weight, duration } = roads;
  const edges = sequence(2 * from.length);
  const start = edges.map((edge) => (edge & 1 ? to : from)[edge >> 1]);
  // A segment's copies exist only for turn restrictions, so they are left out.
  const isOpen = (edge: number): boolean => weight[edge] !== INFINITE && original[edge >> 1] === edge >> 1;
  const seconds = Float64Array.from(edges, (edge) => (isOpen(edge) ? duration[edge] / DECISECONDS : Infinity));
  const arcs = edges.filter(isOpen);
  return {
    nodeCount,
    ids: osmIds(roads),
    tail: pick(start, arcs),
    head: arcs.map((edge) => start[edge ^ 1]),
    cost: Float64Array.from(arcs, (edge) => seconds[edge]),
    unit: 'seconds',
    geometry: () =>
      geometryOfLines({
        nodeCount,
        lon,
        lat,
        first: firstPoint,
        point: sequence(lon.length),
        tail: start,
        cost: seconds,
      }),
  };
}

function osmIds({ junctionCount, from, to, firstPoint, nodeId }: RoadGraph): Float64Array | undefined {
  const ids = new Float64Array(junctionCount);
  for (let segment = 0; segment < from.length; segment++) {
    ids[from[segment]] = nodeId[firstPoint[segment]];
    ids[to[segment]] = nodeId[firstPoint[segment + 1] - 1];
  }
  return ids.includes(0) ? undefined : ids;
}
