import { INFINITE } from '@starway/core';
import { type RoadGraph, type SizeLimits, sequence } from '@starway/core/internal';
import type { Edges } from './edge-costs.ts';
import { reverseOf, type Segments } from './segments.ts';
import type { Turns } from './turns.ts';

/** `values`, followed by a copy of the value at each of `positions`. */
function extend<T extends Int32Array | Float64Array>(values: T, positions: readonly number[]): T {
  if (positions.length === 0) return values;
  const extended = new (values.constructor as new (length: number) => T)(values.length + positions.length);
  extended.set(values);
  for (let i = 0; i < positions.length; i++) extended[values.length + i] = values[positions[i]];
  return extended;
}

/** The segments and their edges, followed by a new segment for each copied edge, open in that direction alone. */
export function appendCopies(
  segments: Segments,
  edges: Edges,
  { sizes, along, atEnd }: SizeLimits,
  copied: readonly number[],
): Omit<RoadGraph, keyof Turns> {
  const count = segments.from.length;
  const originals = copied.map((edge) => edge >> 1);
  const originalEdges = originals.flatMap((segment) => [2 * segment, 2 * segment + 1]);
  const weight = extend(edges.weight, originalEdges);
  const firstPoint = extend(segments.firstPoint, originals);
  const points: number[] = [];
  originals.forEach((original, copy) => {
    for (let point = firstPoint[original]; point < firstPoint[original + 1]; point++) points.push(point);
    firstPoint[count + copy + 1] = firstPoint[count] + points.length;
    weight[2 * (count + copy) + (reverseOf(copied[copy]) & 1)] = INFINITE;
  });
  return {
    from: extend(segments.from, originals),
    to: extend(segments.to, originals),
    firstPoint,
    decimetres: extend(edges.decimetres, originals),
    wayId: extend(edges.wayId, originals),
    original: extend(sequence(count), originals),
    lon: extend(segments.lon, points),
    lat: extend(segments.lat, points),
    nodeId: extend(segments.nodeId, points),
    weight,
    duration: extend(edges.duration, originalEdges),
    road: extend(edges.road, originalEdges),
    junctionCount: segments.junctionCount,
    roads: edges.roads,
    sizeLimits: { sizes, along: extend(along, originalEdges), atEnd: extend(atEnd, originalEdges) },
  };
}
