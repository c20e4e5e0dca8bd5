/** Chooses the road that a step names, and finds the changes of name that get a step of their own. */
import { type Road, RoadFlag } from '../road.ts';
import type { LegGeometry } from './leg-geometry.ts';
import { isLink, isNamed, isRoundabout, isSameRoad, shareNameOrRef } from './road-traits.ts';
import { THRESHOLDS } from './thresholds.ts';

/** Two names with the same road number count as one name if they share this fraction of the shorter one's words. */
const SHARED_WORDS = 2 / 3;

/** The road that a maneuver at `boundary` names: the next road, or the one after it if the next is very short. */
export function roadToName(geometry: LegGeometry, boundary: number, next: number): Road {
  const first = geometry.roadAfter(boundary);
  if (first.kind === 'ferry' || first.destinations) return first;
  const { slightTurn, slipRoad, unnamedRoad } = THRESHOLDS[geometry.mode];
  const isAlike = (road: Road): boolean => (isNamed(first) ? isSameRoad(first, road) : !isNamed(road));
  const end = geometry.endOfRun(boundary, next, isAlike);
  const longest = isNamed(first) ? slightTurn : isLink(first) ? slipRoad : unnamedRoad;
  if (end < next && geometry.metres(boundary, end) <= longest && isNamed(geometry.roadAfter(end)))
    return geometry.roadAfter(end);
  return isLink(first) ? rampWithDestinations(geometry, boundary, next) : first;
}

/** A ramp with the first destinations mapped along it. An unnamed ramp with none gets the road that it leads to. */
function rampWithDestinations(geometry: LegGeometry, boundary: number, next: number): Road {
  const ramp = geometry.roadAfter(boundary);
  const signed = geometry.endOfRun(boundary, next, (road) => isLink(road) && !road.destinations);
  if (signed < next && isLink(geometry.roadAfter(signed))) {
    return { ...ramp, destinations: geometry.roadAfter(signed).destinations };
  }
  if (isNamed(ramp)) return ramp;
  const end = geometry.endOfRun(boundary, geometry.end, (road) => isLink(road) || isRoundabout(road));
  if (end === geometry.end) return ramp;
  const { name, ref, kind } = geometry.roadAfter(end);
  return { ...ramp, destinations: (kind === 'motorway' ? ref.split('; ')[0] : '') || name || ref.split('; ')[0] };
}

/** The boundaries between two maneuvers at which the road takes a new name and keeps it for long enough. */
export function findNameChanges(geometry: LegGeometry, named: Road, from: number, next: number): number[] {
  const boundaries: number[] = [];
  let current = named;
  for (let boundary = from + 1; boundary < next; boundary++) {
    const road = geometry.roadAfter(boundary);
    if (road === geometry.roadBefore(boundary)) continue;
    if (!isNamed(road) || isLink(road) || isRoundabout(road) || isSameRoad(current, road)) continue;
    const end = geometry.endOfRun(boundary, next, (each) => isSameRoad(road, each) || !isNamed(each));
    const isBridgeOrTunnel =
      road.flags & (RoadFlag.bridge | RoadFlag.tunnel) && end < next && isSameRoad(current, geometry.roadAfter(end));
    const leastMetres = end === geometry.end ? THRESHOLDS[geometry.mode].slightTurn : THRESHOLDS[geometry.mode].newName;
    if (!isBridgeOrTunnel && geometry.metres(boundary, end) >= leastMetres && !isRespelling(current, road)) {
      boundaries.push(boundary);
      current = road;
    }
    boundary = end - 1;
  }
  return boundaries;
}

/** Maps often spell one road's name in several ways along its length. */
function isRespelling(a: Road, b: Road): boolean {
  if (a.name === '' || b.name === '') return false;
  if (!shareNameOrRef(a, b)) return a.name.length === b.name.length && normalizeName(a.name) === normalizeName(b.name);
  const [fewer, more] = [a, b].map(({ name }) => normalizeName(name).split(' ')).sort((x, y) => x.length - y.length);
  return fewer.filter((word) => more.includes(word)).length >= SHARED_WORDS * fewer.length;
}

/** Without case, accents or hyphens. */
function normalizeName(name: string): string {
  return name
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('-', ' ')
    .toLowerCase();
}
