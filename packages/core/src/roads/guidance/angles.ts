/** Turn angles, in degrees: negative to the left, positive to the right. */
import type { Arm, Junction } from '../types.ts';
import type { Modifier } from './step.ts';

/** The largest angles of a turn that is straight on, slight, and ordinary. A larger angle is a sharp turn. */
export const STRAIGHT = 20;
export const SLIGHT = 50;
export const ORDINARY = 130;
/** From this angle, the traveller is heading back the way they came. */
export const REVERSAL = 150;

export function opposite(bearing: number): number {
  return (bearing + 180) % 360;
}

/** The angle of the turn from the arm of arrival into `arm`. */
export function angleTo(junction: Junction, arm: Arm): number {
  // Whole numbers and no remainder, as this runs for every arm of every junction.
  const between = arm.bearing - junction.arms[junction.in].bearing;
  return between > 0 ? between - 180 : between + 180;
}

export function angleTaken(junction: Junction): number {
  return angleTo(junction, junction.arms[junction.out]);
}

export function modifierOf(angle: number): Modifier {
  const size = Math.abs(angle);
  if (size <= STRAIGHT) return 'straight';
  if (size <= SLIGHT) return slightly(angle);
  if (size <= ORDINARY) return angle < 0 ? 'left' : 'right';
  return angle < 0 ? 'sharp left' : 'sharp right';
}

export function slightly(side: number): Modifier {
  return side < 0 ? 'slight left' : 'slight right';
}
