import { MICRODEGREES } from '@starway/core/internal';
import type { RoadLines } from './road-lines.ts';

const HALF_TURN = 180 * MICRODEGREES;
/** Microdegrees, about a metre: how near to 180°, and to each other's latitude, two ends must be to be joined. */
const TOLERANCE = 10;

/** Maps are cut at 180°, so a road that crosses it ends on one side and starts again on the other. Joins the two. */
export function joinAtAntimeridian(roads: RoadLines): RoadLines {
  const { lon, lat, firstNode, node } = roads;
  const eastern: number[] = [];
  const western: number[] = [];
  for (let line = 0; line < roads.lines.length; line++) {
    for (const end of [node[firstNode[line]], node[firstNode[line + 1] - 1]]) {
      if (HALF_TURN - Math.abs(lon[end]) <= TOLERANCE) (lon[end] > 0 ? eastern : western).push(end);
    }
  }
  const twins = new Map<number, number>();
  for (const end of western) {
    const gap = (other: number): number => Math.abs(lat[other] - lat[end]);
    const [twin] = eastern.filter((other) => gap(other) <= TOLERANCE).sort((a, b) => gap(a) - gap(b));
    if (twin !== undefined) twins.set(end, twin);
  }
  return twins.size === 0 ? roads : { ...roads, node: node.map((end) => twins.get(end) ?? end) };
}

/** Makes longitudes one continuous range. It runs on past 180° if the widest gap between roads is somewhere else. */
export function unwrapLongitudes(roads: RoadLines): RoadLines {
  const { lon, node } = roads;
  const occupied = new Uint8Array(361);
  for (let i = 0; i < node.length; i++) occupied[Math.floor((lon[node[i]] + HALF_TURN) / MICRODEGREES)] = 1;
  const degrees = [...occupied.keys()].filter((degree) => occupied[degree]);
  let widestGap = degrees[0] + 360 - degrees[degrees.length - 1];
  let west: number | undefined;
  for (let i = 1; i < degrees.length; i++) {
    if (degrees[i] - degrees[i - 1] <= widestGap) continue;
    widestGap = degrees[i] - degrees[i - 1];
    west = degrees[i] * MICRODEGREES - HALF_TURN;
  }
  if (west === undefined) return roads;
  return { ...roads, lon: lon.map((value) => (value < west ? value + 2 * HALF_TURN : value)) };
}
