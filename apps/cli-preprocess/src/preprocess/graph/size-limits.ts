import { ANY_SIZE, DistinctValues, type Size, type SizeLimits } from '@starway/core/internal';
import type { Obstacle, RoadLines } from './road-lines.ts';
import { reverseOf, type Segments } from './segments.ts';

/** Gives each edge the limit of its line, and that of an obstacle at its end. `obstacles` are by junction. */
export function placeSizeLimits(
  { lines }: RoadLines,
  { from, firstSegment, arms }: Segments,
  obstacles: ReadonlyMap<number, Obstacle>,
): SizeLimits {
  const sizes = new DistinctValues<Size>();
  sizes.numberOf(ANY_SIZE);
  const [along, atEnd] = [new Int32Array(2 * from.length), new Int32Array(2 * from.length)];
  lines.forEach(({ forward, backward }, line) => {
    for (let segment = firstSegment[line]; segment < firstSegment[line + 1]; segment++) {
      if (forward.limit) along[2 * segment] = sizes.numberOf(forward.limit);
      if (backward.limit) along[2 * segment + 1] = sizes.numberOf(backward.limit);
    }
  });
  for (const [junction, { limit }] of obstacles) {
    for (let arm = arms.first[junction]; limit && arm < arms.first[junction + 1]; arm++) {
      atEnd[reverseOf(arms.member[arm])] = sizes.numberOf(limit);
    }
  }
  return { sizes: sizes.values, along, atEnd };
}
