import { bearingBetween, MICRODEGREES, metresBetween, turnAngle } from '../geometry/geodesy.ts';
import { total } from '../search/cost.ts';
import type { Leg, Position } from '../types.ts';
import { opposite, REVERSAL, STRAIGHT } from './angles.ts';
import { type DecisionPoint, findDecisionPoints } from './decision-points.ts';
import { groupDecisionPoints } from './grouping.ts';
import { LegGeometry } from './leg-geometry.ts';
import { type Placed, placeManeuvers, renaming } from './maneuvers.ts';
import { findRenamings, roadToName } from './naming.ts';
import { isLink } from './road-traits.ts';
import type { Maneuver, Modifier, Step, StepOptions } from './step.ts';

/** A waypoint has a side if it is clear of the road, and within sight of it. */
const SIDE_METRES = { least: 4, most: 300 };

/**
 * The directions for a leg that was built with `junctions: true`, from `depart` to `arrive`.
 * The steps' costs add up to the leg's exactly.
 */
export function findSteps(leg: Leg, { mode, from, to, previous }: StepOptions): Step[] {
  const geometry = new LegGeometry(leg, mode);
  const decisions = groupDecisionPoints(geometry, findDecisionPoints(geometry));
  const placed = withRenamings(geometry, [
    departure(geometry, decisions, from),
    ...placeManeuvers(geometry, decisions),
  ]);
  const steps = placed.map(({ maneuver, first }, i) =>
    cut(geometry, maneuver, first, placed[i + 1]?.first ?? geometry.end),
  );
  const arrival: Maneuver = {
    type: 'arrive',
    modifier: sideOf(geometry, geometry.end, to),
    road: geometry.roadBefore(geometry.end),
  };
  steps.push(cut(geometry, arrival, geometry.end, geometry.end));
  return previous ? withTurnRound(geometry, new LegGeometry(previous, mode), steps) : steps;
}

function departure(geometry: LegGeometry, decisions: readonly DecisionPoint[], waypoint: Position | undefined): Placed {
  const road = isLink(geometry.roadAfter(0))
    ? geometry.roadAfter(0)
    : roadToName(geometry, 0, decisions[0]?.first ?? geometry.end);
  return { maneuver: { type: 'depart', modifier: sideOf(geometry, 0, waypoint), road }, first: 0, last: 0 };
}

function withRenamings(geometry: LegGeometry, placed: readonly Placed[]): Placed[] {
  const all: Placed[] = [];
  placed.forEach((each, i) => {
    all.push(each);
    for (const place of findRenamings(geometry, each.maneuver.road, each.last, placed[i + 1]?.first ?? geometry.end)) {
      all.push({ maneuver: renaming(geometry, place), first: place, last: place });
    }
  });
  return all;
}

/** The step that starts with a maneuver at the place `first`, and runs to the place `next`. */
function cut(geometry: LegGeometry, { type, modifier, road, roundabout }: Maneuver, first: number, next: number): Step {
  const stretches = geometry.stretches.slice(first, next);
  const { weight, deciseconds, decimetres } = total(stretches);
  return {
    type,
    modifier,
    road,
    roundabout,
    weight,
    deciseconds,
    decimetres,
    bearingBefore: bearingBefore(geometry, first),
    bearingAfter: bearingAfter(geometry, first),
    firstPoint: geometry.pointAt(first),
    lastPoint: geometry.pointAt(next),
    junction: geometry.junctionAt(first),
    stretches,
  };
}

function bearingBefore(geometry: LegGeometry, place: number): number {
  const junction = geometry.junctionAt(place);
  if (junction) return opposite(junction.arms[junction.in].bearing);
  return place === 0 || geometry.isEmpty ? 0 : Math.round(geometry.headingInto(place)) % 360;
}

function bearingAfter(geometry: LegGeometry, place: number): number {
  const junction = geometry.junctionAt(place);
  if (junction) return junction.arms[junction.out].bearing;
  return place === geometry.end || geometry.isEmpty ? 0 : Math.round(geometry.headingOutOf(place)) % 360;
}

/** Where a waypoint lies for someone at the start or end of the leg. */
function sideOf(geometry: LegGeometry, place: number, waypoint: Position | undefined): Modifier | undefined {
  if (!waypoint || geometry.isEmpty) return undefined;
  const point = geometry.pointAt(place);
  const [lon, lat] = [geometry.line[2 * point], geometry.line[2 * point + 1]];
  const [toLon, toLat] = [waypoint[0] * MICRODEGREES, waypoint[1] * MICRODEGREES];
  const metres = metresBetween(lon, lat, toLon, toLat);
  if (metres < SIDE_METRES.least || metres > SIDE_METRES.most) return undefined;
  const heading = place === 0 ? geometry.headingOutOf(place) : geometry.headingInto(place);
  const angle = turnAngle(heading, bearingBetween(lon, lat, toLon, toLat));
  if (Math.abs(angle) >= REVERSAL) return undefined;
  if (Math.abs(angle) <= STRAIGHT) return 'straight';
  return angle < 0 ? 'left' : 'right';
}

/** A leg that goes back the way the last one came departs facing as it arrived, and then makes a U-turn. */
function withTurnRound(geometry: LegGeometry, before: LegGeometry, steps: Step[]): Step[] {
  if (geometry.isEmpty || before.isEmpty) return steps;
  const facing = bearingBefore(before, before.end);
  const [depart, ...rest] = steps;
  if (Math.abs(turnAngle(facing, depart.bearingAfter)) < REVERSAL) return steps;
  return [
    { ...cut(geometry, { type: 'depart', road: depart.road }, 0, 0), bearingAfter: facing },
    { ...depart, type: 'continue', modifier: 'uturn', bearingBefore: facing },
    ...rest,
  ];
}
