/** Which road a step is said to be on, and when a change of name is worth a step. */
import { type Road, RoadFlag } from '../road.ts';
import type { LegGeometry } from './leg-geometry.ts';
import { isLink, isNamed, isRing, isSameRoad, isSameRoute } from './road-traits.ts';
import { SPANS } from './spans.ts';

/** Two names on one numbered route are the same if they share this much of their words. */
const SHARED_WORDS = 2 / 3;

/** The road to look for at `place`, given that the next maneuver is at `next`. */
export function roadToName(geometry: LegGeometry, place: number, next: number): Road {
  const first = geometry.roadAfter(place);
  if (first.kind === 'ferry' || first.destinations) return first;
  const { sweep, slip, connector } = SPANS[geometry.mode];
  const isAlike = (road: Road): boolean => (isNamed(first) ? isSameRoad(first, road) : !isNamed(road));
  const end = geometry.endOfRun(place, next, isAlike);
  const longest = isNamed(first) ? sweep : isLink(first) ? slip : connector;
  if (end < next && geometry.metres(place, end) <= longest && isNamed(geometry.roadAfter(end)))
    return geometry.roadAfter(end);
  return isLink(first) ? signedRamp(geometry, place, next) : first;
}

/** A ramp's signs may be mapped on any part of it. With none, it is known by the road that it leads to. */
function signedRamp(geometry: LegGeometry, place: number, next: number): Road {
  const ramp = geometry.roadAfter(place);
  const signed = geometry.endOfRun(place, next, (road) => isLink(road) && !road.destinations);
  if (signed < next && isLink(geometry.roadAfter(signed))) {
    return { ...ramp, destinations: geometry.roadAfter(signed).destinations };
  }
  if (isNamed(ramp)) return ramp;
  const end = geometry.endOfRun(place, geometry.end, (road) => isLink(road) || isRing(road));
  if (end === geometry.end) return ramp;
  const { name, ref, kind } = geometry.roadAfter(end);
  return { ...ramp, destinations: (kind === 'motorway' ? ref.split('; ')[0] : '') || name || ref.split('; ')[0] };
}

/** The places between two maneuvers at which the road takes a new name for long enough to matter. */
export function findRenamings(geometry: LegGeometry, told: Road, from: number, next: number): number[] {
  const places: number[] = [];
  let current = told;
  for (let place = from + 1; place < next; place++) {
    const road = geometry.roadAfter(place);
    if (road === geometry.roadBefore(place)) continue;
    if (!isNamed(road) || isLink(road) || isRing(road) || isSameRoad(current, road)) continue;
    const end = geometry.endOfRun(place, next, (each) => isSameRoad(road, each) || !isNamed(each));
    const isCrossing =
      road.flags & (RoadFlag.bridge | RoadFlag.tunnel) && end < next && isSameRoad(current, geometry.roadAfter(end));
    const enough = end === geometry.end ? SPANS[geometry.mode].sweep : SPANS[geometry.mode].lasting;
    if (!isCrossing && geometry.metres(place, end) >= enough && !isRespelling(current, road)) {
      places.push(place);
      current = road;
    }
    place = end - 1;
  }
  return places;
}

/** Maps often spell one road's name in several ways along its length. */
function isRespelling(a: Road, b: Road): boolean {
  if (a.name === '' || b.name === '') return false;
  if (!isSameRoute(a, b)) return a.name.length === b.name.length && fold(a.name) === fold(b.name);
  const [fewer, more] = [a, b].map(({ name }) => fold(name).split(' ')).sort((x, y) => x.length - y.length);
  return fewer.filter((word) => more.includes(word)).length >= SHARED_WORDS * fewer.length;
}

/** Without case, accents or hyphens. */
function fold(name: string): string {
  return name
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('-', ' ')
    .toLowerCase();
}
