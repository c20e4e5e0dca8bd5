import type { Conditions } from '../types.ts';

export const DIMENSIONS = ['height', 'width', 'length', 'weight'] as const;

/** A vehicle, or the largest that may pass, in millimetres and kilograms. 0 leaves a dimension open. */
export type Size = Readonly<Record<(typeof DIMENSIONS)[number], number>>;

export const ANY_SIZE: Size = { height: 0, width: 0, length: 0, weight: 0 };

/** From metres or tonnes. */
export function toThousandths(amount = 0): number {
  return amount > 0 ? Math.min(2 ** 30, Math.max(1, Math.round(1000 * amount))) : 0;
}

export function vehicleOf({ maxHeight, maxWidth, maxLength, maxWeight }: Conditions): Size | undefined {
  if (!maxHeight && !maxWidth && !maxLength && !maxWeight) return undefined;
  const [height, width, length, weight] = [maxHeight, maxWidth, maxLength, maxWeight].map(toThousandths);
  return { height, width, length, weight };
}

export function exceeds(vehicle: Size, limit: Size): boolean {
  return limit !== ANY_SIZE && DIMENSIONS.some((name) => limit[name] > 0 && vehicle[name] > limit[name]);
}
