/** The announcements that a navigation SDK speaks during a step, timed by the speed just before the next maneuver. */
import type { Step } from '@starway/core/roads';
import { closeNextStep, type WordedStep } from './instructions.ts';
import type { Phrasebook } from './phrasebook.ts';
import { roundDistance, sayDistance, type VoiceUnits } from './spoken-distance.ts';

export interface VoiceInstruction {
  /** It is spoken this many metres before the maneuver. */
  readonly distanceAlongGeometry: number;
  readonly announcement: string;
  readonly ssmlAnnouncement: string;
}

/** The seconds before a maneuver at which it is announced. */
const LEAD_SECONDS = { early: 80, prepare: 30, act: 7, arrive: 2 };
/** No announcement is timed for nearer to its maneuver than this, because GPS positions are no more accurate. */
const LEAST_LEAD_METRES = 15;
/** Seconds that one announcement needs before the next may start. */
const SPEAKING_SECONDS = 6;
/** From this speed in metres a second there is also an early warning, to leave time for changing lanes. */
const EARLY_WARNING_SPEED = 19;
/** The speed before a maneuver is averaged over this much road. */
const SPEED_SAMPLE_DECIMETRES = 3000;

export function voiceFor(
  steps: readonly WordedStep[],
  index: number,
  phrasebook: Phrasebook,
  units: VoiceUnits,
): VoiceInstruction[] {
  const { step, instruction } = steps[index];
  const next = steps[index + 1];
  if (!next) return [];
  const metres = step.decimetres / 10;
  const speed = speedBeforeManeuver(step);
  const pause = speed * SPEAKING_SECONDS;
  const say = (distance: number): string => sayDistance(distance, units, phrasebook.language);
  const ahead = upcomingInstruction(next, phrasebook);
  const closeNext = closeNextStep(steps, index + 1);
  const now = closeNext
    ? phrasebook.linked(next.instruction, upcomingInstruction(closeNext, phrasebook))
    : next.instruction;
  const act = Math.max(
    LEAST_LEAD_METRES,
    speed * (next.step.type === 'arrive' ? LEAD_SECONDS.arrive : LEAD_SECONDS.act),
  );

  const isDeparture = step.type === 'depart';
  if (metres < act + pause) {
    if (!isDeparture) return [announce(Math.min(metres, act), now)];
    return [announce(metres, phrasebook.linked(instruction, next.step.type === 'arrive' ? ahead : now))];
  }
  // A roundabout's exit was announced with its entry, so it needs no warning.
  if (next.step.type.startsWith('exit') && !isDeparture) return [announce(act, now)];

  const warnings = (speed >= EARLY_WARNING_SPEED ? [LEAD_SECONDS.early, LEAD_SECONDS.prepare] : [LEAD_SECONDS.prepare])
    .map((seconds) => roundDistance(speed * seconds, units))
    .filter((distance) => distance + 2 * pause < metres && distance >= act + pause);
  return [
    announce(metres, firstAnnouncement(steps[index], say(metres), warnings.length > 0 ? undefined : ahead, phrasebook)),
    ...warnings.map((distance) => announce(distance, phrasebook.inDistance(say(distance), ahead))),
    announce(act, now),
  ];
}

/** The first announcement of a step: its length, and the next maneuver too if there is no later warning. */
function firstAnnouncement(
  current: WordedStep,
  distance: string,
  ahead: string | undefined,
  phrasebook: Phrasebook,
): string {
  const { step, instruction, wording } = current;
  const onward = ahead ? phrasebook.inDistance(distance, ahead) : phrasebook.carryOn(step.road, distance);
  if (step.type !== 'depart') return onward;
  const isPlain = !ahead && !wording.isFerry && !wording.dismounting;
  return (isPlain && phrasebook.setOff(step, distance)) || phrasebook.linked(instruction, onward);
}

/** The instruction for a maneuver that is still ahead. Only an arrival is worded differently. */
function upcomingInstruction({ step, instruction }: WordedStep, phrasebook: Phrasebook): string {
  return step.type === 'arrive' ? phrasebook.upcomingArrival(step) : instruction;
}

/** Metres a second, not counting waits at junctions. */
function speedBeforeManeuver({ stretches }: Step): number {
  let [decimetres, deciseconds] = [0, 0];
  for (let i = stretches.length - 1; i >= 0 && decimetres < SPEED_SAMPLE_DECIMETRES; i--) {
    decimetres += stretches[i].decimetres;
    deciseconds += stretches[i].deciseconds - stretches[i].turnDeciseconds;
  }
  return decimetres / Math.max(deciseconds, 1);
}

function announce(metres: number, announcement: string): VoiceInstruction {
  return {
    distanceAlongGeometry: Math.round(metres * 10) / 10,
    announcement,
    ssmlAnnouncement: `<speak>${escapeXml(announcement)}</speak>`,
  };
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&apos;',
};

/** XML cannot hold control characters or half a surrogate pair in any form, so they become spaces. */
function escapeXml(words: string): string {
  return words.replace(/[&<>"'\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (character) => ENTITIES[character] ?? ' ');
}
