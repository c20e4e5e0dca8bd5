/** Speeds from a traffic feed, which are kept for each piece of an edge. */
import { metresBetween } from './geometry/geodesy.ts';
import type { LinePosition } from './geometry/line.ts';
import type { Line } from './road-tile.ts';

/** Speeds are whole numbers of this many to the km/h. 0 closes a piece. */
export const SPEED_SCALE = 100;
/** The speed of a piece that no feed has named. */
export const NO_SPEED = -1;
const DECISECONDS_PER_METRE_AT_1_KMH = 36;
/** The deciseconds that a metre takes at a stored speed of 1. */
export const UNIT_PACE: number = SPEED_SCALE * DECISECONDS_PER_METRE_AT_1_KMH;

/** An edge of which a feed has named at least one piece. */
export interface EdgeTraffic {
  /** For each piece in the order of the segment's points, whichever way the edge runs. */
  readonly speeds: ArrayLike<number>;
  /** The edge's time without traffic. */
  readonly usualDeciseconds: number;
}

/** With the weight without traffic, so that a later feed can start from it. */
export interface StoredTraffic extends EdgeTraffic {
  readonly usualWeight: number;
}

export function pieceMetres({ lon, lat, first, last }: Line): number[] {
  const metres: number[] = [];
  for (let i = first; i < last; i++) metres.push(metresBetween(lon[i], lat[i], lon[i + 1], lat[i + 1]));
  return metres;
}

/** The time on each piece, unrounded. One that has no speed, or is closed, keeps its share of the usual time. */
export function pieceDeciseconds(metres: readonly number[], { speeds, usualDeciseconds }: EdgeTraffic): number[] {
  const usualPace = usualDeciseconds / (sumOf(metres) || 1);
  return metres.map((length, i) => length * (speeds[i] > 0 ? UNIT_PACE / speeds[i] : usualPace));
}

/** The share of an edge's time that is spent between its segment's first point and a position. */
export function timeFractionOf(line: Line, traffic: EdgeTraffic, { piece, lon, lat }: LinePosition): number {
  const metres = pieceMetres(line);
  const times = pieceDeciseconds(metres, traffic);
  const within = metresBetween(line.lon[line.first + piece], line.lat[line.first + piece], lon, lat);
  const before = sumOf(times.slice(0, piece)) + times[piece] * Math.min(1, within / metres[piece] || 0);
  return Math.min(1, before / sumOf(times) || 0);
}

/** The km/h at which a line is travelled without traffic. */
export function usualKmh(line: Line, { usualDeciseconds }: EdgeTraffic): number {
  return (DECISECONDS_PER_METRE_AT_1_KMH * sumOf(pieceMetres(line))) / Math.max(1, usualDeciseconds);
}

export function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}
