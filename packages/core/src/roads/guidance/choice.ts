/**
 * Would a traveller who is told nothing take the right road? Each way out of a junction has a reluctance, in
 * degrees: its angle, and more if it leaves the road or is a lesser one. The way is obvious if it wins clearly.
 */
import { type Road, RoadFlag } from '../road.ts';
import type { Arm, Junction } from '../types.ts';
import { angleTaken, angleTo, ORDINARY, SLIGHT, STRAIGHT } from './angles.ts';
import { isByway, isLink, isNamed, isPushed, isRing, isSameRoute, rankOf } from './road-traits.ts';
import type { TravelMode } from './step.ts';

const RELUCTANCE = { otherName: 15, perRankDown: 10, link: 40, byway: 80, driveway: 40, pushing: 60, steps: 30 };
const MOST_RANKS_DOWN = 3;
const CLEAR_WIN = 24;
/** Past this angle it feels like turning, even where the road itself goes that way. */
const CORNER = 65;

/** The other arms that the traveller may take. */
export function rivalsAt(junction: Junction): Arm[] {
  return junction.arms.filter((arm, i) => arm.entry && i !== junction.in && i !== junction.out);
}

export function isObvious(junction: Junction, from: Road, mode: TravelMode): boolean {
  const { arms } = junction;
  const to = arms[junction.out].road;
  // Someone who walks round a roundabout is told only where to leave it.
  if (isRing(from)) return isRing(to);
  const angle = Math.abs(angleTaken(junction));
  for (let i = 0; i < arms.length; i++) {
    if (i === junction.in || i === junction.out) continue;
    const arm = arms[i];
    const other = Math.abs(angleTo(junction, arm));
    // Nobody turns off a street that runs ahead into one that lies square to it, whatever their names.
    if (arm.entry && (other < angle + CORNER || isByway(to))) {
      const advantage = reluctance(from, arm.road, mode) - reluctance(from, to, mode);
      // With nothing but angles to go by, a way that is not straight on must win by more.
      const margin = advantage <= 0 && angle > STRAIGHT ? 2 * CLEAR_WIN : CLEAR_WIN;
      if (other + advantage < angle + margin) return false;
    }
    if (angle > SLIGHT && makesCorner(arm, other, angle, from, to, mode)) return false;
  }
  return true;
}

/** Whether an arm makes a bend into a corner of a junction, at which one expects to be told. */
function makesCorner(arm: Arm, armAngle: number, angle: number, from: Road, to: Road, mode: TravelMode): boolean {
  if (armAngle > ORDINARY || isNegligible(arm.road, from, to, mode)) return false;
  if (!isSameRoute(from, to) && (isNamed(from) || isNamed(to))) return true;
  const isSideRoad = mode === 'car' && rankOf(arm.road) >= Math.max(rankOf(from), rankOf(to)) + MOST_RANKS_DOWN;
  return angle > CORNER && !isSideRoad && (arm.entry || armAngle <= SLIGHT);
}

/** Whether a road goes unnoticed by someone passing from one street to another: a driveway, say. */
export function isNegligible(road: Road, from: Road, to: Road, mode: TravelMode): boolean {
  if (isPushed(road) && isByway(road) && !isPushed(from) && !isPushed(to)) return true;
  return isByway(road) && !isByway(from) && !isByway(to) && (mode !== 'foot' || isSameRoute(from, to));
}

function reluctance(from: Road, to: Road, mode: TravelMode): number {
  if (from === to) return 0;
  let degrees = 0;
  const isOtherName = isNamed(from) && !isSameRoute(from, to);
  if (isOtherName || isRing(to)) degrees += RELUCTANCE.otherName;
  if (isLink(to) && !isLink(from)) degrees += RELUCTANCE.link;
  if (isPushed(to) && !isPushed(from)) degrees += RELUCTANCE.pushing;
  if (to.kind === 'steps' && from.kind !== 'steps') degrees += RELUCTANCE.steps;
  if (to.flags & ~from.flags & RoadFlag.driveway) degrees += RELUCTANCE.driveway;
  if (mode === 'foot') return degrees;

  // A ramp takes its rank from the greater road that it joins, so coming off one is no step down.
  const ranksDown = isLink(from) ? 0 : Math.min(Math.max(rankOf(to) - rankOf(from), 0), MOST_RANKS_DOWN);
  const isShunned = (isByway(to) && !isByway(from)) || to.flags & ~from.flags & RoadFlag.restricted;
  return degrees + ranksDown * RELUCTANCE.perRankDown + (isShunned && mode === 'car' ? RELUCTANCE.byway : 0);
}
