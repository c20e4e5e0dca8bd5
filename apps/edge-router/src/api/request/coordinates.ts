import type { Position } from '@starway/core/roads';
import * as z from 'zod/mini';
import { readPolyline } from '../../lines/polyline.ts';
import { ApiError, quote } from '../api-error.ts';
import { checkLimit, LIMITS, type Limit } from '../limits.ts';
import { listOf, readValue, type Syntax, toNumbers } from './option.ts';

/** How many coordinates a service takes. With no limit it takes exactly `least`. */
export interface CoordinateCount {
  readonly least: number;
  readonly limit?: Limit;
  /** How many of the first coordinates do not count towards the limit. */
  readonly uncounted?: number;
}

const MAX_POSITION_CHARACTERS = 12;
const POLYLINE = /^polyline(6?)\((.*)\)$/s;

const PAIR: Syntax<Position> = {
  schema: z.tuple([z.number(), z.number()]),
  fromText: toNumbers,
  expected: 'longitude,latitude',
};

/**
 * The syntax of a service's coordinates. Too many are refused with that service's limit, not the limit on all lists.
 */
export function coordinateSyntax({ limit, uncounted = 0 }: CoordinateCount): Syntax<Position[]> {
  const pairs = listOf(PAIR, ';', limit && { ...limit, most: limit.most + uncounted });
  return {
    ...pairs,
    fromText: (text) => (text.startsWith('polyline') ? fromPolyline(text, limit) : pairs.fromText(text)),
    checkSize(name, value) {
      if (!Array.isArray(value)) return;
      if (limit) checkLimit(name, value.length - uncounted, limit);
      else if (value.length > 1) throw new ApiError(400, 'InvalidOptions', `${name}: this service takes only one`);
    },
  };
}

/** Making a schema takes longer than using it, so each service's is kept. */
const syntaxes = new WeakMap<CoordinateCount, Syntax<Position[]>>();

export function readCoordinates(given: unknown, count: CoordinateCount): Position[] {
  const syntax = syntaxes.get(count) ?? coordinateSyntax(count);
  syntaxes.set(count, syntax);
  const positions = given === undefined ? [] : readValue('coordinates', syntax, given);
  if (positions.length < count.least) {
    const needed = count.limit ? `${count.least} or more` : 'one';
    throw new ApiError(400, 'InvalidOptions', `coordinates: this service needs ${needed}, not ${positions.length}`);
  }
  const outOfRange = positions.findIndex(([lon, lat]) => Math.abs(lon) > 180 || Math.abs(lat) > 90);
  if (outOfRange < 0) return positions;
  const rule = 'Give a longitude from -180 to 180, then a latitude from -90 to 90';
  throw new ApiError(
    400,
    'InvalidValue',
    `coordinates: ${positions[outOfRange]} (element ${outOfRange}) is off the earth. ${rule}`,
  );
}

function fromPolyline(text: string, limit: Limit = LIMITS.listElements): Position[] {
  // Checked before decoding, since a megabyte of text could be half a million positions.
  checkLimit('coordinates', text.length / MAX_POSITION_CHARACTERS - 2, limit);
  const match = POLYLINE.exec(text);
  // URL parsers turn a backslash in the path into a slash, which no polyline has.
  const positions = match && readPolyline(match[2].replaceAll('/', '\\'), match[1] ? 6 : 5);
  if (!positions) throw new ApiError(400, 'InvalidQuery', `coordinates: ${quote(text)} is not an encoded polyline`);
  return positions;
}
