/** A route's steps as OSRM writes them, with the text, banners and voice that navigation SDKs add. */
import {
  findSteps,
  type Leg,
  type ManeuverType,
  type Modifier,
  type Position,
  type TravelMode,
} from '@starway/core/roads';
import { encodeLine, type Geometry, type GeometryFormat } from '../lines/geometry.ts';
import { type BannerInstruction, bannersFor } from './banners.ts';
import { addInstructions, type WordedStep } from './instructions.ts';
import { type Intersection, intersectionsOf } from './intersections.ts';
import { matchLanguage } from './language.ts';
import { Phrasebook } from './phrasebook.ts';
import type { VoiceUnits } from './spoken-distance.ts';
import { summaryOf } from './summary.ts';
import { type VoiceInstruction, voiceFor } from './voice.ts';

export interface DirectionOptions {
  readonly mode: TravelMode;
  /** What the snapshot's weights are divided by. */
  readonly weightScale: number;
  readonly geometries: GeometryFormat;
  /** Any language tag. `matchLanguage` gives the one that is used, which is the route's `voiceLocale`. */
  readonly language?: string;
  readonly banners?: boolean;
  /** Without this there are no voice instructions. */
  readonly voiceUnits?: VoiceUnits;
}

interface RouteStep {
  readonly distance: number;
  readonly duration: number;
  readonly weight: number;
  readonly geometry: Geometry;
  readonly name: string;
  readonly ref?: string;
  readonly destinations?: string;
  readonly exits?: string;
  readonly rotary_name?: string;
  readonly mode: string;
  readonly driving_side: 'left' | 'right';
  readonly maneuver: {
    readonly type: ManeuverType;
    readonly modifier?: Modifier;
    readonly exit?: number;
    readonly location: Position;
    readonly bearing_before: number;
    readonly bearing_after: number;
    readonly instruction: string;
  };
  readonly intersections: readonly Intersection[];
  readonly bannerInstructions?: readonly BannerInstruction[];
  readonly voiceInstructions?: readonly VoiceInstruction[];
}

export interface LegDirections {
  readonly summary: string;
  readonly steps: readonly RouteStep[];
}

/**
 * The directions for one of a route's legs, which were built with `junctions: true`. `stops` are the positions that
 * were asked for, one more than the legs. For via points that end no leg, first join legs with `joinLegs`.
 */
export function directionsFor(
  legs: readonly Leg[],
  index: number,
  stops: readonly Position[],
  options: DirectionOptions,
): LegDirections {
  const { mode } = options;
  const leg = legs[index];
  const phrasebook = Phrasebook.of(matchLanguage(options.language));
  const previous = legs.findLast(({ decimetres }, i) => i < index && decimetres > 0);
  const found = findSteps(leg, { mode, from: stops[index], to: stops[index + 1], previous });
  const steps = addInstructions(found, mode, phrasebook);
  return { summary: summaryOf(found), steps: steps.map((_, i) => routeStep(steps, i, leg, phrasebook, options)) };
}

function routeStep(
  steps: readonly WordedStep[],
  index: number,
  { line }: Leg,
  phrasebook: Phrasebook,
  { weightScale, geometries, banners, voiceUnits }: DirectionOptions,
): RouteStep {
  const { step, mode, wording, instruction } = steps[index];
  const { type, modifier, road, roundabout } = step;
  const intersections = intersectionsOf(step, line);
  return {
    distance: step.decimetres / 10,
    duration: step.deciseconds / 10,
    weight: step.weight / weightScale,
    geometry: encodeLine(line, geometries, step.firstPoint, step.lastPoint),
    name: road.name,
    ref: road.ref || undefined,
    destinations: road.destinations || undefined,
    exits: wording.exits || undefined,
    rotary_name: roundabout?.name || undefined,
    mode,
    driving_side: wording.drivingSide,
    maneuver: {
      type,
      modifier,
      exit: roundabout?.exit,
      location: intersections[0].location,
      bearing_before: step.bearingBefore,
      bearing_after: step.bearingAfter,
      instruction,
    },
    intersections,
    bannerInstructions: banners ? bannersFor(steps, index, phrasebook) : undefined,
    voiceInstructions: voiceUnits && voiceFor(steps, index, phrasebook, voiceUnits),
  };
}
