/** Finds the roads that are private because of where they lie, and the private gates that no trip needs. */
import { INFINITE } from '@starway/core';
import { kindBits, rootOf, sequence } from '@starway/core/internal';
import { RoadFlag } from '@starway/core/roads';
import { addFlags, type Edges } from './edge-costs.ts';
import type { Obstacle } from './road-lines.ts';
import { armsOf, type Segments } from './segments.ts';

/** An area that has one of these kinds of road, or this many segments, is public however it is reached. */
const PUBLIC_KINDS = kindBits(['motorway', 'trunk', 'primary', 'secondary', 'tertiary', 'ferry']);
const PUBLIC_SEGMENTS = 1000;

/**
 * Flags as private the roads that can be reached only by a private road or through a private gate. Closes each private
 * gate whose two sides are also joined by open two-way roads, since a trip could only use it to pass through.
 */
export function markPrivateAreas(segments: Segments, edges: Edges, obstacles: Map<number, Obstacle>): void {
  const { road, roads, weight } = edges;
  const flagsOf = (segment: number): number => roads[road[2 * segment]].flags | roads[road[2 * segment + 1]].flags;
  const isPublic = (segment: number): boolean => !(flagsOf(segment) & RoadFlag.private);
  const passing = (junction: number): Obstacle['passing'] => obstacles.get(junction)?.passing ?? 'open';
  const gates = [...obstacles.keys()].filter((junction) => passing(junction) === 'private');
  if (gates.length === 0 && !roads.some(({ flags }) => flags & RoadFlag.private)) return;

  const network = groupSegments(
    segments,
    () => true,
    (junction) => passing(junction) !== 'closed',
  );
  const area = groupSegments(segments, isPublic, (at) => passing(at) === 'open' || passing(at) === 'destination');
  const isPublicArea = findPublicAreas(edges, network, area, isPublic);
  const behind = sequence(road.length).filter((edge) => isPublic(edge >> 1) && !isPublicArea[area[edge >> 1]]);
  addFlags(edges, behind, RoadFlag.restricted | RoadFlag.private);

  const isOpenBothWays = (segment: number): boolean =>
    Math.max(weight[2 * segment], weight[2 * segment + 1]) < INFINITE && !(flagsOf(segment) & RoadFlag.restricted);
  const twoWay = groupSegments(segments, isOpenBothWays, (junction) => passing(junction) === 'open');
  for (const gate of gates) {
    const arms = armsOf(segments, gate);
    if (arms.some((arm) => twoWay[arm >> 1] !== twoWay[arms[0] >> 1])) continue;
    obstacles.set(gate, { ...(obstacles.get(gate) as Obstacle), passing: 'closed' });
  }
}

/** Per segment: a number that it shares with the `included` segments that it is joined to by `passable` junctions. */
function groupSegments(
  { from, junctionCount, arms: { first, member } }: Segments,
  included: (segment: number) => boolean,
  passable: (junction: number) => boolean,
): Int32Array {
  const parent = sequence(from.length);
  for (let junction = 0; junction < junctionCount; junction++) {
    if (!passable(junction)) continue;
    for (let arm = first[junction], root = -1; arm < first[junction + 1]; arm++) {
      if (!included(member[arm] >> 1)) continue;
      if (root < 0) root = rootOf(parent, member[arm] >> 1);
      else parent[rootOf(parent, member[arm] >> 1)] = root;
    }
  }
  for (let segment = 0; segment < parent.length; segment++) parent[segment] = rootOf(parent, segment);
  return parent;
}

/** Per area: 1 if it is public. In a network with no area that is plainly public, the longest is taken to be. */
function findPublicAreas(
  { road, roads, decimetres }: Edges,
  network: Int32Array,
  area: Int32Array,
  isPublic: (segment: number) => boolean,
): Uint8Array {
  const hasPublicKind = roads.map(({ kind }) => (kindBits([kind]) & PUBLIC_KINDS) !== 0);
  const isPublicArea = new Uint8Array(area.length);
  const count = new Int32Array(area.length);
  const length = new Float32Array(area.length);
  for (let segment = 0; segment < area.length; segment++) {
    if (!isPublic(segment)) continue;
    length[area[segment]] += decimetres[segment];
    if (++count[area[segment]] >= PUBLIC_SEGMENTS || hasPublicKind[road[2 * segment]]) isPublicArea[area[segment]] = 1;
  }
  const chief = new Map<number, number>();
  for (let each = 0; each < area.length; each++) {
    if (count[each] === 0) continue;
    const best = chief.get(network[each]);
    if (best === undefined || (isPublicArea[each] - isPublicArea[best] || length[each] - length[best]) > 0) {
      chief.set(network[each], each);
    }
  }
  for (const each of chief.values()) isPublicArea[each] = 1;
  return isPublicArea;
}
