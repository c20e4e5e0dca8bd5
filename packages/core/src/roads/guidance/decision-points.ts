/** Finds the places where a traveller needs telling. What to tell them is decided later. */
import { turnAngle } from '../geometry/geodesy.ts';
import type { Road } from '../road.ts';
import type { Junction } from '../types.ts';
import { angleTaken, angleTo, REVERSAL, SLIGHT, STRAIGHT } from './angles.ts';
import { isObvious, rivalsAt } from './choice.ts';
import type { LegGeometry } from './leg-geometry.ts';
import { changesMode, isFast, isLink, isMainLine, isRoundabout, isSameRoad } from './road-traits.ts';
import { touchesRoundabout } from './roundabouts.ts';

type Reason = 'turn' | 'turn at via' | 'uturn' | 'ramp' | 'merge' | 'mode' | 'roundabout' | 'roundabout exit';

/** One thing to tell, about the places from `first` to `last`. */
export interface DecisionPoint {
  readonly reason: Reason;
  readonly first: number;
  readonly last: number;
}

/** Anything shorter that joins a trunk road is a slip road at a junction. */
const RAMP_METRES = 120;

export function findDecisionPoints(geometry: LegGeometry): DecisionPoint[] {
  const decisions: DecisionPoint[] = [];
  for (let place = 1; place < geometry.end; place++) {
    const reason = reasonAt(geometry, place);
    if (reason) decisions.push({ reason, first: place, last: place });
  }
  return decisions;
}

function reasonAt(geometry: LegGeometry, place: number): Reason | undefined {
  const { mode } = geometry;
  const junction = geometry.junctionAt(place);
  const from = geometry.roadBefore(place);
  const to = geometry.roadAfter(place);
  const viaAngle = junction ? 0 : Math.abs(turnAngle(geometry.headingInto(place), geometry.headingOutOf(place)));
  if (junction ? junction.in === junction.out : viaAngle >= REVERSAL) return 'uturn';
  if (isRoundabout(to, mode)) return isRoundabout(from, mode) ? undefined : 'roundabout';
  if (changesMode(from, to)) return 'mode';
  if (isRoundabout(from, mode)) return 'roundabout exit';
  // A via point may lie right on a junction, whose other arms the legs then know nothing of.
  if (!junction) return viaAngle > (isSameRoad(from, to) ? SLIGHT : STRAIGHT) ? 'turn at via' : undefined;
  if (touchesRoundabout(junction, from, mode)) return 'roundabout';
  if (mode === 'car' && isLink(from) !== isLink(to)) {
    if (isMerge(geometry, place, junction)) return 'merge';
    if (isOnRamp(geometry, place) || isOffRamp(junction, from, to)) return 'ramp';
  }
  return isObvious(junction, from, mode) ? undefined : 'turn';
}

/** Whether an ordinary road is left for a ramp that leads to a motorway or the like. */
export function isOnRamp(geometry: LegGeometry, place: number): boolean {
  const to = geometry.roadAfter(place);
  const from = geometry.roadBefore(place);
  if (!isFast(to) || !isLink(to) || isFast(from)) return false;
  const end = geometry.endOfRun(place, geometry.end, isLink);
  if (end === geometry.end) return to.kind === 'motorway';
  const joined = geometry.roadAfter(end).kind;
  return joined === 'motorway' || (joined === 'trunk' && geometry.metres(place, end) >= RAMP_METRES);
}

/** Leaving a motorway is always told, unless the motorway itself goes no further. */
function isOffRamp(junction: Junction, from: Road, to: Road): boolean {
  if (from.kind !== 'motorway' || !isLink(to)) return false;
  return rivalsAt(junction).some((arm) => isFast(arm.road));
}

function isMerge(geometry: LegGeometry, place: number, junction: Junction): boolean {
  const to = geometry.roadAfter(place);
  if (!isMainLine(to) || Math.abs(angleTaken(junction)) > SLIGHT || mergeSide(junction) === 0) return false;
  if (rivalsAt(junction).length > 0) return false;
  let start = place;
  while (start > 0 && isLink(geometry.roadBefore(start))) start--;
  return to.kind === 'motorway' || geometry.metres(start, place) >= RAMP_METRES;
}

/** The side from which the main line comes up behind: -1 for the left, 1 for the right, 0 if it does not. */
export function mergeSide(junction: Junction): number {
  const behind = junction.arms.find((arm, i) => i !== junction.in && i !== junction.out && isMainLine(arm.road));
  return behind ? Math.sign(angleTo(junction, behind)) : 0;
}
