/** Segments that meet at a junction share a point. A tile stores it once, where the junction first appears. */
import { ensure } from '../snapshot-error.ts';

type Shape = { readonly firstPoint: Int32Array; readonly junction: Uint16Array };
type Values = Int32Array | Float64Array;

/** For each point: itself, or the earlier point that it repeats. */
export function findRepeats({ firstPoint, junction }: Shape): Int32Array {
  const repeats = new Int32Array(firstPoint[firstPoint.length - 1]);
  for (let point = 0; point < repeats.length; point++) repeats[point] = point;
  const firstSeen = new Int32Array(junction.length).fill(-1);
  for (let edge = 0; edge < junction.length; edge++) {
    const point = edge & 1 ? firstPoint[(edge >> 1) + 1] - 1 : firstPoint[edge >> 1];
    if (firstSeen[junction[edge]] < 0) firstSeen[junction[edge]] = point;
    repeats[point] = firstSeen[junction[edge]];
  }
  return repeats;
}

export function fromSteps<T extends Values>(steps: T, repeats: Int32Array, values: T): T {
  let next = 0;
  let previous = 0;
  for (let point = 0; point < repeats.length; point++) {
    previous = values[point] = repeats[point] === point ? previous + steps[next++] : values[repeats[point]];
  }
  ensure(next === steps.length, 'a tile has the wrong number of points');
  return values;
}
