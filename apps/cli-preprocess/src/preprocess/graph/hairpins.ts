/** Recognises the turns from one road into another that are U-turns to a driver. */
import { isLink, shareNameOrRef } from '@starway/core/internal';
import { type Road, RoadFlag } from '@starway/core/roads';
import { parseSpeedLimit } from '../profiles/quantities.ts';

/** A `dangerous` hairpin is made in fast traffic, and is taken only if there is no other way. */
export type Hairpin = 'slow' | 'dangerous';

/** One of the two roads of a turn. */
export interface Carriageway {
  readonly road: Road;
  readonly isOneWay: boolean;
}

/** The least degrees of a hairpin: on a motorway itself, between the halves of a divided road, and at a ramp. */
const DEGREES = { motorway: 110, nose: 125, ramp: 145 };
export const LEAST_HAIRPIN_DEGREES: number = DEGREES.motorway;
const FAST_KMH = 70;

const isMotorway = (road: Road): boolean => road.kind === 'motorway' && !isLink(road);

/** `degrees` is the size of the turn. */
export function hairpinOf(from: Carriageway, to: Carriageway, degrees: number): Hairpin | undefined {
  const [a, b] = [from.road, to.road];
  if ((a.flags | b.flags) & RoadFlag.roundabout) return undefined;
  if (isMotorway(a) || isMotorway(b)) return degrees >= DEGREES.motorway ? 'dangerous' : undefined;
  const isUnnamed = !(a.name || a.ref || b.name || b.ref);
  const isOneRoad = a.kind === b.kind && (shareNameOrRef(a, b) || isUnnamed);
  const isNose =
    from.isOneWay && to.isOneWay && a.kind !== 'service' && degrees >= (isOneRoad ? DEGREES.nose : DEGREES.ramp);
  const isAtRamp = ((from.isOneWay && isLink(a)) || (to.isOneWay && isLink(b))) && degrees >= DEGREES.ramp;
  if (!isNose && !isAtRamp) return undefined;
  return isFast(a) && isFast(b) ? 'dangerous' : 'slow';
}

/** Whether nobody expects a vehicle to turn round on a road. A ramp's own limit is no guide to that. */
function isFast(road: Road): boolean {
  if (road.kind === 'motorway' || (road.kind === 'trunk' && isLink(road))) return true;
  return road.maxspeed ? (parseSpeedLimit(road.maxspeed) ?? 0) >= FAST_KMH : road.kind === 'trunk';
}
