import type { Line } from '../road-tile.ts';
import { metresBetween } from './geodesy.ts';

/** A position on a segment, in microdegrees: between its point number `piece`, counted from 0, and the next. */
export interface LinePosition {
  readonly piece: number;
  readonly lon: number;
  readonly lat: number;
}

export function endOfLine({ lon, lat, first, last }: Line, isLast: boolean): LinePosition {
  const point = isLast ? last : first;
  return { piece: isLast ? last - first - 1 : 0, lon: lon[point], lat: lat[point] };
}

/** The share of a line's length that lies before a position: exactly 0 or 1 at its ends. */
export function fractionOf({ lon, lat, first, last }: Line, position: LinePosition): number {
  const at = first + position.piece;
  const lengthOf = (point: number): number => metresBetween(lon[point], lat[point], lon[point + 1], lat[point + 1]);
  let before = 0;
  for (let point = first; point < at; point++) before += lengthOf(point);
  before += metresBetween(lon[at], lat[at], position.lon, position.lat);
  let after = metresBetween(position.lon, position.lat, lon[at + 1], lat[at + 1]);
  for (let point = at + 1; point < last; point++) after += lengthOf(point);
  return before === 0 ? 0 : before / (before + after);
}
