import { DIMENSIONS, type Size, toThousandths } from '@starway/core/internal';
import type { Direction } from './access.ts';
import { valuesInWorkingDay } from './conditions.ts';
import type { Profile, Tags } from './profile.ts';
import { parseMetres, parseTonnes } from './quantities.ts';

type Dimension = keyof Size;

/** The limits that bind every vehicle. */
const KEYS: Readonly<Record<Dimension, readonly string[]>> = {
  height: ['maxheight', 'maxheight:physical'],
  width: ['maxwidth', 'maxwidth:physical'],
  length: ['maxlength'],
  weight: ['maxweight', 'maxweightrating'],
};
/** A request's vehicle that is larger than one of these is taken to be a lorry. */
const LORRY_KEYS: Readonly<Record<Dimension, readonly string[]>> = {
  height: ['maxheight:hgv'],
  width: ['maxwidth:hgv'],
  length: ['maxlength:hgv'],
  weight: ['maxweight:hgv', 'maxweightrating:hgv', 'maxweight:goods', 'maxweightrating:goods'],
};
const LIMIT_KEY = /^max(?:height|width|length|weight)/;

/** Whether the profile's vehicle is within every limit of size and weight. */
export function fits({ vehicle }: Profile, tags: Tags): boolean {
  return DIMENSIONS.every((name) => KEYS[name].every((key) => !(amountIn(name, tags.get(key)) < vehicle[name])));
}

/** The largest vehicle that may pass a node, or travel a way in one direction, throughout the working day. */
export function sizeLimitOf(tags: Tags, direction?: Direction): Size | undefined {
  if (!hasLimit(tags)) return undefined;
  const [height, width, length, weight] = DIMENSIONS.map((name) => {
    const general = [...KEYS[name], ...LORRY_KEYS[name]];
    const keys = direction
      ? general.map((key) => (tags.has(`${key}:${direction}`) ? `${key}:${direction}` : key))
      : general;
    const texts = keys.flatMap((key) => [tags.get(key), ...valuesInWorkingDay(tags, key)]);
    const least = Math.min(...texts.map((text) => amountIn(name, text)));
    return Number.isFinite(least) ? toThousandths(least) : 0;
  });
  return height || width || length || weight ? { height, width, length, weight } : undefined;
}

function hasLimit(tags: Tags): boolean {
  for (const key of tags.keys()) if (LIMIT_KEY.test(key)) return true;
  return false;
}

/** `Infinity` for no limit, and for one without a number, such as `default`. */
function amountIn(name: Dimension, text: string | undefined): number {
  return (
    (text === undefined ? undefined : name === 'weight' ? parseTonnes(text) : parseMetres(text)) ??
    Number.POSITIVE_INFINITY
  );
}
