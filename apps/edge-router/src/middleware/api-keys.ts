import type { Context } from 'hono';
import { ApiError } from '../api/api-error.ts';

/** Mapbox's SDKs send `access_token`; the others are what other routing clients use. */
const KEY_PARAMETERS = ['access_token', 'api_key', 'key'];

/** Returns the place of the request's key among `keys`, or throws. */
export function identify(c: Context, keys: readonly string[]): number {
  const offered = [
    c.req.header('X-API-Key'),
    c.req.header('Authorization')?.match(/^Bearer +(\S+)$/i)?.[1],
    ...KEY_PARAMETERS.map((name) => c.req.query(name)),
  ].filter((key) => key !== undefined);
  let found = -1;
  // Every key is compared, so that the time taken does not tell which one came near.
  for (const [index, key] of keys.entries()) {
    for (const offer of offered) if (isSame(offer, key)) found = index;
  }
  if (found >= 0) return found;
  throw offered.length > 0
    ? new ApiError(401, 'InvalidToken', 'The API key is not valid')
    : new ApiError(401, 'NoToken', 'An API key is needed: send "Authorization: Bearer KEY" or add access_token=KEY');
}

/** Takes a time that depends on the offer's length alone. */
function isSame(offer: string, key: string): boolean {
  const encoder = new TextEncoder();
  const [offered, wanted] = [encoder.encode(offer), encoder.encode(key)];
  const sameLength = offered.length === wanted.length;
  return crypto.subtle.timingSafeEqual(offered, sameLength ? wanted : offered) && sameLength;
}
