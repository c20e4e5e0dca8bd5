/** Maps often draw one real junction as several nodes. This merges their decision points into one. */
import { turnAngle } from '../geometry/geodesy.ts';
import type { Junction } from '../types.ts';
import { angleTaken, angleTo, opposite, REVERSAL, SLIGHT, STRAIGHT } from './angles.ts';
import type { DecisionPoint } from './decision-points.ts';
import type { LegGeometry } from './leg-geometry.ts';
import { isNegligible, otherOpenArms } from './obvious-turn.ts';
import { isLink, isNamed, isRoundabout, isSameRoad } from './road-traits.ts';
import { THRESHOLDS } from './thresholds.ts';

/** Roads whose headings differ by less than this could both be meant by one instruction. */
const SIMILAR_DEGREES = 35;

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
  const thresholds = THRESHOLDS[geometry.mode];
  const metres = geometry.metres(a.first, b.last);
  if (metres > Math.max(thresholds.median, thresholds.slipRoad, thresholds.slightTurn)) return undefined;

  const [one, two, whole] = [netAngle(geometry, a), netAngle(geometry, b), netAngle(geometry, both)];
  if (Math.abs(whole) >= REVERSAL) {
    const isSame = isSameRoad(geometry.roadBefore(a.first), geometry.roadAfter(b.last));
    const crossesMedian = metres <= (isSame ? thresholds.median : Math.min(thresholds.median, thresholds.staggered));
    return crossesMedian && one * two > 0 ? { ...both, reason: 'uturn' } : undefined;
  }
  if (hasSimilarArm(geometry, both, b.first)) return undefined;
  // Two close turns that end on much the same heading, as at a staggered crossing, get one instruction.
  if (metres <= thresholds.staggered && Math.abs(whole) <= SLIGHT) return both;
  const within = one * whole < 0 ? 2 * SIMILAR_DEGREES : SIMILAR_DEGREES;
  if (Math.abs(whole) > SLIGHT && hasSimilarArm(geometry, both, a.first, within)) return undefined;
  if (metres <= thresholds.staggered) return both;
  const hasSlightTurn =
    Math.min(Math.abs(one), Math.abs(two)) <= SLIGHT && Math.abs(whole) > SLIGHT && one * whole >= 0;
  if (metres <= thresholds.slightTurn && hasSlightTurn) return both;
  const isSlipRoad = metres <= thresholds.slipRoad && geometry.endOfRun(a.last, b.first, isLink) === b.first;
  return isSlipRoad && one * two > 0 && otherOpenArms(junctionOf(geometry, b.first)).length === 0 ? both : undefined;
}

/**
 * Extends a turn into a short slip road or unnamed road up to that road's end, so that the instruction describes the
 * whole turn. A turn is not extended if that would suggest another arm of its junction.
 */
function throughSlipRoad(geometry: LegGeometry, decision: DecisionPoint, next: number): DecisionPoint {
  if (decision.reason !== 'turn') return decision;
  const thresholds = THRESHOLDS[geometry.mode];
  const isSlipRoad = isLink(geometry.roadAfter(decision.last));
  const last = geometry.endOfRun(
    decision.last,
    next,
    isSlipRoad ? isLink : (road) => !isNamed(road) && !isRoundabout(road),
  );
  if (last === decision.last || last === next || !geometry.junctionAt(last)) return decision;
  const longest = isSlipRoad ? thresholds.slipRoad : thresholds.unnamedRoad;
  if (geometry.metres(decision.first, last) > longest) return decision;

  const whole = { ...decision, last };
  const angle = netAngle(geometry, whole);
  const isSame = isSameRoad(geometry.roadBefore(decision.first), geometry.roadAfter(last));
  if (Math.abs(angle) >= REVERSAL) return isSame && geometry.mode !== 'foot' ? { ...whole, reason: 'uturn' } : decision;
  return Math.abs(angle) > SLIGHT && isNearestArm(junctionOf(geometry, decision.first), angle) ? whole : decision;
}

/** Whether the arm taken is nearer to `angle` than any other open arm, and does not turn to the opposite side. */
function isNearestArm(junction: Junction, angle: number): boolean {
  const own = angleTaken(junction);
  if (own * angle < 0 && Math.abs(own) > STRAIGHT) return false;
  return otherOpenArms(junction).every((arm) => Math.abs(angleTo(junction, arm) - angle) > Math.abs(own - angle));
}

/** Whether another open arm at `boundary` has about the heading that the route has after the decision point. */
export function hasSimilarArm(
  geometry: LegGeometry,
  decision: DecisionPoint,
  boundary: number,
  within: number = SIMILAR_DEGREES,
): boolean {
  const [from, to] = [geometry.roadBefore(decision.first), geometry.roadAfter(decision.last)];
  const heading = headingAfter(geometry, decision);
  return otherOpenArms(junctionOf(geometry, boundary)).some(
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

/** Only for decision points whose reason is `turn`, which always have a junction. */
function junctionOf(geometry: LegGeometry, boundary: number): Junction {
  return geometry.junctionAt(boundary) as Junction;
}
