/** The line of a whole route, in which every waypoint is a vertex. */
import type { Leg } from '@starway/core/roads';

/**
 * The simplified line stays within this share of the route's extent of the full one: a pixel when it fills a screen.
 */
const TOLERANCE = 1 / 1000;
const RADIANS_PER_MICRODEGREE = Math.PI / 180e6;

export function fullLine(legs: readonly Leg[]): readonly number[] {
  if (legs.length === 1) return legs[0].line;
  const whole = legs[0].line.slice(0, 2);
  for (const { line } of legs) for (let i = 2; i < line.length; i++) whole.push(line[i]);
  return whole;
}

export function simplifiedLine(legs: readonly Leg[]): number[] {
  const whole = legs[0].line.slice(0, 2);
  const eastScale = Math.cos(whole[1] * RADIANS_PER_MICRODEGREE);
  const tolerance = TOLERANCE * extentOf(legs, eastScale);
  for (const { line } of legs) appendSimplified(whole, line, eastScale, tolerance);
  return whole;
}

/** The longer side of the box around the legs, in microdegrees of latitude. */
function extentOf(legs: readonly Leg[], eastScale: number): number {
  let [west, south] = legs[0].line;
  let [east, north] = [west, south];
  for (const { line } of legs) {
    for (let i = 0; i < line.length; i += 2) {
      if (line[i] < west) west = line[i];
      else if (line[i] > east) east = line[i];
      if (line[i + 1] < south) south = line[i + 1];
      else if (line[i + 1] > north) north = line[i + 1];
    }
  }
  return Math.max((east - west) * eastScale, north - south);
}

/**
 * Douglas and Peucker's method, from left to right, so that points come out in order. Skips the first point.
 * simplify-js needs an object for each point, and takes 2.5 times as long.
 */
function appendSimplified(whole: number[], line: readonly number[], eastScale: number, tolerance: number): void {
  const ends = [line.length - 2];
  let start = 0;
  while (ends.length > 0) {
    const end = ends[ends.length - 1];
    const farthest = farthestBetween(line, start, end, eastScale, tolerance);
    if (farthest > 0) {
      ends.push(farthest);
      continue;
    }
    whole.push(line[end], line[end + 1]);
    start = end;
    ends.pop();
  }
}

/** The offset in `line` of the point farthest from the chord, or 0 if none is beyond the tolerance. */
function farthestBetween(
  line: readonly number[],
  start: number,
  end: number,
  eastScale: number,
  tolerance: number,
): number {
  const lon = line[start];
  const lat = line[start + 1];
  const chordX = (line[end] - lon) * eastScale;
  const chordY = line[end + 1] - lat;
  const inverse = 1 / (chordX * chordX + chordY * chordY || 1);
  let farthest = 0;
  let most = tolerance * tolerance;
  for (let i = start + 2; i < end; i += 2) {
    const x = (line[i] - lon) * eastScale;
    const y = line[i + 1] - lat;
    // Math.min and Math.max, which must look for NaN and -0, would make this loop much slower.
    const share = (x * chordX + y * chordY) * inverse;
    const along = share > 0 && share < 1 ? share : Number(share >= 1);
    const offX = x - along * chordX;
    const offY = y - along * chordY;
    const squared = offX * offX + offY * offY;
    if (squared > most) {
      most = squared;
      farthest = i;
    }
  }
  return farthest;
}
