/** Puts a decision point into the words of a maneuver. */
import { turnAngle } from '../geometry/geodesy.ts';
import type { Road } from '../road.ts';
import type { Junction } from '../types.ts';
import { angleTaken, modifierOf, ORDINARY, REVERSAL, SLIGHT, STRAIGHT, slightly } from './angles.ts';
import { isObvious, rivalsAt } from './choice.ts';
import { type DecisionPoint, mergeSide } from './decision-points.ts';
import type { LegGeometry } from './leg-geometry.ts';
import { roadToName } from './naming.ts';
import { describeRoundabout, exitPlace } from './roundabouts.ts';
import type { Maneuver } from './step.ts';
import { turnAt } from './turns.ts';

/** A turn is judged over this much road on each side, as the eye does, where no other maneuver is nearer. */
const SIGHT_METRES = 20;

/** A decision point, with the places of the maneuvers on either side of it. */
interface Setting extends DecisionPoint {
  readonly previous: number;
  readonly next: number;
}

/** A maneuver that starts at the place `first` and is over at `last`. */
export interface Placed {
  readonly maneuver: Maneuver;
  readonly first: number;
  readonly last: number;
}

export function placeManeuvers(geometry: LegGeometry, decisions: readonly DecisionPoint[]): Placed[] {
  const placed: Placed[] = [];
  decisions.forEach(({ reason, first, last }, i) => {
    // A roundabout is named for the road that its exit is, so it looks past that decision point.
    const skipsExit = reason === 'roundabout' && decisions[i + 1]?.reason === 'roundabout exit';
    const next = decisions[skipsExit ? i + 2 : i + 1]?.first ?? geometry.end;
    const decision = { reason, first, last, previous: i > 0 ? decisions[i - 1].last : 0, next };
    const maneuver =
      reason === 'roundabout exit'
        ? leaveRoundabout(geometry, decision, placed.at(-1)?.maneuver)
        : maneuverFor(geometry, decision);
    if (maneuver) placed.push({ maneuver, first, last });
  });
  return placed;
}

/** Undefined if, seen as a whole, the decision point comes to going straight on. */
function maneuverFor(geometry: LegGeometry, decision: Setting): Maneuver | undefined {
  if (decision.reason === 'roundabout') return enterRoundabout(geometry, decision);
  const road = roadToName(geometry, decision.last, decision.next);
  const junction = geometry.junctionAt(decision.first);
  if (decision.reason === 'uturn') return { type: 'continue', modifier: 'uturn', road };
  const angle = angleSeen(geometry, decision);
  if (decision.reason === 'turn at via') return { type: 'turn', modifier: modifierOf(angle), road };
  if (!junction || (decision.reason === 'mode' && isPlainChange(geometry, decision.first, junction))) {
    return { type: 'notification', modifier: modifierOf(angle), road };
  }
  if (decision.reason === 'merge') return { type: 'merge', modifier: slightly(mergeSide(junction)), road };
  return turnAt(geometry, decision, junction, angle, withSigns(road, geometry.roadAfter(decision.first)));
}

/** A change of name, where there is no choice to make. */
export function renaming(geometry: LegGeometry, place: number): Maneuver {
  const isCorner = Math.abs(angleDrawn(geometry, place)) > SLIGHT;
  const angle = isCorner ? geometry.angleAcross(place, place, SIGHT_METRES) : 0;
  return { type: 'new name', modifier: modifierOf(angle), road: geometry.roadAfter(place) };
}

function enterRoundabout(geometry: LegGeometry, decision: Setting): Maneuver {
  const exit = exitPlace(geometry, decision.first);
  const roundabout = describeRoundabout(geometry, decision.first, exit);
  const road =
    exit === geometry.end
      ? { ...geometry.roadAfter(decision.first), name: '', ref: '', destinations: '' }
      : roadToName(geometry, exit, decision.next);
  return {
    type: roundabout.name ? 'rotary' : 'roundabout',
    modifier: modifierOf(angleDrawn(geometry, decision.first)),
    road,
    roundabout,
  };
}

/** `entering` is the maneuver before, unless the leg starts on the roundabout. */
function leaveRoundabout(geometry: LegGeometry, decision: Setting, entering: Maneuver | undefined): Maneuver {
  const roundabout = entering?.roundabout ?? describeRoundabout(geometry, 0, decision.first);
  const road = entering?.roundabout ? entering.road : roadToName(geometry, decision.first, decision.next);
  const modifier = modifierOf(angleDrawn(geometry, decision.first));
  return { type: roundabout.name ? 'exit rotary' : 'exit roundabout', modifier, road, roundabout };
}

function isPlainChange(geometry: LegGeometry, place: number, junction: Junction): boolean {
  const from = geometry.roadBefore(place);
  if (from.kind === 'ferry' || geometry.roadAfter(place).kind === 'ferry') return rivalsAt(junction).length === 0;
  return isObvious(junction, from, geometry.mode);
}

/** The angle between the two arms, at the junction itself. */
function angleDrawn(geometry: LegGeometry, place: number): number {
  const junction = geometry.junctionAt(place);
  return junction ? angleTaken(junction) : 0;
}

function angleSeen(geometry: LegGeometry, { previous, first, last, next }: Setting): number {
  const before = geometry.bearingInto(first, Math.min(SIGHT_METRES, geometry.metres(previous, first)));
  const after = geometry.bearingOutOf(last, Math.min(SIGHT_METRES, geometry.metres(last, next)));
  const angle = turnAngle(before, after);
  const junction = geometry.junctionAt(first);
  if (!junction) return angle;
  const drawn = angleTaken(junction);
  if (first < last) {
    // Past half a circle, an angle comes out on the wrong side.
    const whole = Math.abs(angle) > REVERSAL && angle * drawn < 0 ? -angle : angle;
    // A slip road that peels off gently is no hairpin, however far round it goes.
    return Math.abs(drawn) <= SLIGHT ? Math.max(-ORDINARY, Math.min(whole, ORDINARY)) : whole;
  }
  // A bend just beyond the junction must not hide the turn, nor change its side.
  const isHidden = Math.abs(drawn) > STRAIGHT && (angle * drawn < 0 || Math.abs(angle) < Math.abs(drawn) / 2);
  return isHidden ? drawn : angle;
}

/** The road beyond a slip road, with the signs that stand at its mouth. */
function withSigns(road: Road, mouth: Road): Road {
  if (road === mouth || (!mouth.destinations && !mouth.exits)) return road;
  return { ...road, destinations: mouth.destinations || road.destinations, exits: mouth.exits || road.exits };
}
