/** The kernel for `sharedAncestors` and `bestMeeting` in src/hierarchy/upward-search.ts. */
import { INFINITE } from './constants.ts';

/**
 * Writes the depth at which `ascent` best meets each of `count` descents. Each is a record: its number of depths, then
 * its labels, then its ranks. `starts` has the position of each descent in `records`, in words, or -1.
 */
export function bestMeetings(ascent: usize, records: usize, starts: usize, count: i32, output: usize): void {
  const height = load<i32>(ascent);
  for (let column = 0; column < count; column++) {
    const start = load<i32>(starts + 4 * column);
    let depth = -1;
    if (start >= 0) {
      const descent = records + 4 * start;
      const depths = load<i32>(descent);
      const shared = sharedAncestors(ascent + 4 + 4 * height, descent + 4 + 4 * depths, min(height, depths));
      depth = bestMeeting(ascent + 4, descent + 4, shared);
    }
    store<i32>(output + 4 * column, depth);
  }
}

/** @inline */
export function sharedAncestors(first: usize, second: usize, most: i32): i32 {
  let low = 0;
  let high = most;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const isShared = load<i32>(first + 4 * middle) === load<i32>(second + 4 * middle);
    low = select<i32>(middle + 1, low, isShared);
    high = select<i32>(high, middle, isShared);
  }
  return low;
}

/** @inline Finds the least sum four depths at a time, and then the greatest depth that has it. */
export function bestMeeting(up: usize, down: usize, shared: i32): i32 {
  const whole = shared & ~3;
  let least = i32x4.splat(INFINITE);
  for (let depth = 0; depth < whole; depth += 4) least = i32x4.min_s(least, sumsAt(up, down, depth));
  least = i32x4.min_s(least, i32x4.shuffle(least, least, 2, 3, 0, 1));
  let best = min(i32x4.extract_lane(least, 0), i32x4.extract_lane(least, 1));
  let meeting = -1;
  for (let depth = whole; depth < shared; depth++) {
    const sum = load<i32>(up + 4 * depth) + load<i32>(down + 4 * depth);
    meeting = select<i32>(depth, meeting, sum <= best);
    best = min(best, sum);
  }
  if (best === INFINITE) return -1;
  for (let depth = whole - 4; meeting < 0; depth -= 4) {
    const lanes = i32x4.bitmask(i32x4.eq(sumsAt(up, down, depth), i32x4.splat(best)));
    if (lanes !== 0) meeting = depth + 31 - clz(lanes);
  }
  return meeting;
}

/** @inline */
function sumsAt(up: usize, down: usize, depth: i32): v128 {
  return i32x4.add(v128.load(up + 4 * depth), v128.load(down + 4 * depth));
}
