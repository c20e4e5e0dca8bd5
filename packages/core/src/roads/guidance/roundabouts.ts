import { turnAngle } from '../geometry/geodesy.ts';
import { type Road, RoadFlag } from '../road.ts';
import type { Arm, Junction } from '../types.ts';
import { angleTaken, angleTo, modifierOf, REVERSAL, STRAIGHT } from './angles.ts';
import { rivalsAt } from './choice.ts';
import type { LegGeometry } from './leg-geometry.ts';
import { isByway, isPushed, isRing, isRoundabout, kerbSide } from './road-traits.ts';
import type { Roundabout, TravelMode } from './step.ts';

/** Roads flare as they meet a roundabout, so their true headings are taken over this distance. */
const APPROACH_METRES = 40;
/** An exit that shares a node with the entrance and turns back further than this is the same road's other half. */
const WIDEST_FIRST_EXIT = 110;
/** The two halves of a road that splits round an island join a roundabout within this distance of each other. */
const ISLAND_METRES = 30;
/** A smaller roundabout is not known by its name, whatever the map says. */
const ROTARY_RADIUS_METRES = 14;

/**
 * Whether the route enters and leaves a roundabout at one node, without travelling along it.
 * A road that cuts through the island has the ring on both sides, and is not that.
 */
export function touchesRoundabout(junction: Junction, from: Road, mode: TravelMode): boolean {
  const { arms } = junction;
  if (arms.length < 4 || isRing(from) || isPushed(from) || isRing(arms[junction.out].road)) return false;
  if (!arms.some((arm) => arm.entry && isRoundabout(arm.road, mode))) return false;
  const side = kerbSide(from);
  return arms.every((arm) => !isRing(arm.road) || side * angleTo(junction, arm) < side * angleTaken(junction));
}

/** The place where the roundabout that is entered at `entrance` is left, or the end of the leg. */
export function exitPlace(geometry: LegGeometry, entrance: number): number {
  return geometry.endOfRun(entrance, geometry.end, (road) => isRoundabout(road, geometry.mode));
}

export function describeRoundabout(geometry: LegGeometry, entrance: number, exit: number): Roundabout {
  const name = ownName(geometry, entrance, exit);
  if (entrance === 0 || exit === geometry.end) return { name };
  const angle = geometry.angleAcross(entrance, exit, APPROACH_METRES);
  const number = exitNumber(geometry, entrance, exit);
  let degrees = 180 - kerbSide(geometry.roadAfter(entrance)) * angle;
  // Heading back is a whole circuit, unless it is a hairpin into the first exit.
  if (Math.abs(angle) >= REVERSAL && number > 1) degrees = Math.max(degrees, 360 - degrees);
  const turn = degrees >= 180 + REVERSAL ? 'uturn' : modifierOf(angle);
  return { name, exit: number, degrees: Math.min(Math.round(degrees), 359), turn };
}

/** Many roundabouts just carry the name of a road that runs through them. */
function ownName(geometry: LegGeometry, entrance: number, exit: number): string {
  const { name } = geometry.roadAfter(entrance);
  if (name === '' || entrance === exit) return '';
  for (let place = entrance; place <= exit; place++) {
    const arms = geometry.junctionAt(place)?.arms ?? [];
    if (arms.some(({ road }) => road.name === name && !isRing(road) && !isByway(road))) return '';
  }
  return isTight(geometry, entrance, exit) ? '' : name;
}

/** Tells the radius from how far the heading swings along the part that is travelled. */
function isTight(geometry: LegGeometry, entrance: number, exit: number): boolean {
  const onward = geometry.junctionAt(exit)?.arms.find((arm) => arm.entry && isRing(arm.road));
  const junction = geometry.junctionAt(entrance);
  if (!onward || !junction) return false;
  const swing = kerbSide(onward.road) * (junction.arms[junction.out].bearing - onward.bearing);
  // A ring that is drawn roughly may swing a little the wrong way, which is not a whole circuit.
  const radians = ((((swing + 360 + STRAIGHT) % 360) - STRAIGHT) * Math.PI) / 180;
  return geometry.metres(entrance, exit) < radians * ROTARY_RADIUS_METRES;
}

function exitNumber(geometry: LegGeometry, entrance: number, exit: number): number {
  const side = kerbSide(geometry.roadAfter(entrance));
  let count = 0;
  let last: { arm: Arm; place: number } | undefined;
  for (let place = entrance; place <= exit; place++) {
    for (const arm of exitsAt(geometry, place, entrance, exit)) {
      const isNear = last && last.place < place && geometry.metres(last.place, place) <= ISLAND_METRES;
      if (!(last && isNear && areHalves(last.arm, arm, side))) count++;
      last = { arm, place };
    }
  }
  return Math.max(count, 1);
}

/** The exits that are passed at one place on a roundabout, and the one that is taken. */
function exitsAt(geometry: LegGeometry, place: number, entrance: number, exit: number): Arm[] {
  const junction = geometry.junctionAt(place);
  if (!junction) return [];
  const ring = geometry.roadAfter(entrance);
  const side = kerbSide(ring);
  const passed = rivalsAt(junction).filter((arm) => {
    // An arm on the inner side crosses the island, and one beyond the exit taken comes after it.
    const outwards = side * angleTo(junction, arm);
    const isPassed = outwards > side * angleTaken(junction) && (place > entrance || outwards <= WIDEST_FIRST_EXIT);
    return isPassed && isExit(arm.road, ring);
  });
  return place === exit ? [...passed, junction.arms[junction.out]] : passed;
}

/** Whether two arms in a row are one road, split round an island: they close in on each other as they leave. */
function areHalves(first: Arm, second: Arm, side: number): boolean {
  return first.road.name === second.road.name && side * turnAngle(first.bearing, second.bearing) > STRAIGHT;
}

/** Nobody counts a driveway or a footpath, unless the roundabout is itself no more than that. */
function isExit(road: Road, ring: Road): boolean {
  if (isRing(road) || isPushed(road)) return false;
  return !isByway(road) || isByway(ring) || (road.kind === 'service' && !(road.flags & RoadFlag.driveway));
}
