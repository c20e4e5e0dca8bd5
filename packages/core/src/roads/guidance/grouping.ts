/** A map draws one junction as several. This gathers their decision points into the one that a person would give. */
import { turnAngle } from '../geometry/geodesy.ts';
import type { Junction } from '../types.ts';
import { angleTaken, angleTo, opposite, REVERSAL, SLIGHT, STRAIGHT } from './angles.ts';
import { isNegligible, rivalsAt } from './choice.ts';
import type { DecisionPoint } from './decision-points.ts';
import type { LegGeometry } from './leg-geometry.ts';
import { isLink, isNamed, isRing, isSameRoad } from './road-traits.ts';
import { SPANS } from './spans.ts';

/** Roads whose headings differ by less than this could both be meant by one instruction. */
const ALIKE = 35;

export function groupDecisionPoints(geometry: LegGeometry, decisions: readonly DecisionPoint[]): DecisionPoint[] {
  const groups: DecisionPoint[] = [];
  for (const decision of decisions) {
    const last = groups.at(-1);
    const joined = last && join(geometry, last, decision);
    if (joined) groups[groups.length - 1] = joined;
    else groups.push(decision);
  }
  return groups.map((decision, i) => throughSlipRoad(geometry, decision, groups[i + 1]?.first ?? geometry.end));
}

function join(geometry: LegGeometry, a: DecisionPoint, b: DecisionPoint): DecisionPoint | undefined {
  if (a.reason !== 'turn' || b.reason !== 'turn') return undefined;
  const both: DecisionPoint = { reason: 'turn', first: a.first, last: b.last };
  const spans = SPANS[geometry.mode];
  const span = geometry.metres(a.first, b.last);
  if (span > Math.max(spans.median, spans.slip, spans.sweep)) return undefined;

  const [one, two, whole] = [netAngle(geometry, a), netAngle(geometry, b), netAngle(geometry, both)];
  if (Math.abs(whole) >= REVERSAL) {
    const isSame = isSameRoad(geometry.roadBefore(a.first), geometry.roadAfter(b.last));
    const isAcross = span <= (isSame ? spans.median : Math.min(spans.median, spans.jog));
    return isAcross && one * two > 0 ? { ...both, reason: 'uturn' } : undefined;
  }
  if (hasLookalike(geometry, both, b.first)) return undefined;
  // Stepping across to a parallel way is one move, told by its side.
  if (span <= spans.jog && Math.abs(whole) <= SLIGHT) return both;
  if (Math.abs(whole) > SLIGHT && hasLookalike(geometry, both, a.first, one * whole < 0 ? 2 * ALIKE : ALIKE))
    return undefined;
  if (span <= spans.jog) return both;
  const isSweep = Math.min(Math.abs(one), Math.abs(two)) <= SLIGHT && Math.abs(whole) > SLIGHT && one * whole >= 0;
  if (span <= spans.sweep && isSweep) return both;
  const isSlip = span <= spans.slip && geometry.endOfRun(a.last, b.first, isLink) === b.first;
  return isSlip && one * two > 0 && rivalsAt(junctionOf(geometry, b.first)).length === 0 ? both : undefined;
}

/** Turning into a short slip road is turning into the road at its end, unless it curves back the other way. */
function throughSlipRoad(geometry: LegGeometry, decision: DecisionPoint, next: number): DecisionPoint {
  if (decision.reason !== 'turn') return decision;
  const spans = SPANS[geometry.mode];
  const isSlip = isLink(geometry.roadAfter(decision.last));
  const last = geometry.endOfRun(decision.last, next, isSlip ? isLink : (road) => !isNamed(road) && !isRing(road));
  if (last === decision.last || last === next || !geometry.junctionAt(last)) return decision;
  if (geometry.metres(decision.first, last) > (isSlip ? spans.slip : spans.connector)) return decision;

  const whole = { ...decision, last };
  const angle = netAngle(geometry, whole);
  const isSame = isSameRoad(geometry.roadBefore(decision.first), geometry.roadAfter(last));
  if (Math.abs(angle) >= REVERSAL) return isSame && geometry.mode !== 'foot' ? { ...whole, reason: 'uturn' } : decision;
  return Math.abs(angle) > SLIGHT && isOutermost(junctionOf(geometry, decision.first), angle) ? whole : decision;
}

/** Whether the arm taken is the one that someone who is told to turn by `angle` would take. */
function isOutermost(junction: Junction, angle: number): boolean {
  const own = angleTaken(junction);
  if (own * angle < 0 && Math.abs(own) > STRAIGHT) return false;
  return rivalsAt(junction).every((arm) => Math.abs(angleTo(junction, arm) - angle) > Math.abs(own - angle));
}

/** Whether another road at `place` heads much the way that the decision point ends up heading. */
export function hasLookalike(
  geometry: LegGeometry,
  decision: DecisionPoint,
  place: number,
  within: number = ALIKE,
): boolean {
  const [from, to] = [geometry.roadBefore(decision.first), geometry.roadAfter(decision.last)];
  const heading = headingAfter(geometry, decision);
  return rivalsAt(junctionOf(geometry, place)).some(
    (arm) => Math.abs(turnAngle(heading, arm.bearing)) < within && !isNegligible(arm.road, from, to, geometry.mode),
  );
}

function netAngle(geometry: LegGeometry, decision: DecisionPoint): number {
  const junction = junctionOf(geometry, decision.first);
  if (decision.first === decision.last) return angleTaken(junction);
  return turnAngle(opposite(junction.arms[junction.in].bearing), headingAfter(geometry, decision));
}

function headingAfter(geometry: LegGeometry, decision: DecisionPoint): number {
  const { arms, out } = junctionOf(geometry, decision.last);
  return arms[out].bearing;
}

/** A turn is always at a junction. */
function junctionOf(geometry: LegGeometry, place: number): Junction {
  return geometry.junctionAt(place) as Junction;
}
