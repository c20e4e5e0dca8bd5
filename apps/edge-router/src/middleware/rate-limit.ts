import type { Context } from 'hono';
import { ApiError } from '../api/api-error.ts';
import type { RateLimiter } from '../bindings.ts';
import { logFault } from '../log.ts';

/** Counts by API key where there are keys, and else by address. A limiter that fails lets the request through. */
export async function limitRate(c: Context, limiter: RateLimiter, keyIndex: number | undefined): Promise<void> {
  const key = keyIndex === undefined ? `address ${c.req.header('CF-Connecting-IP') ?? ''}` : `key ${keyIndex}`;
  const outcome = await limiter.limit({ key }).catch((error: unknown) => logFault('rate limiter', error));
  if (outcome && !outcome.success) throw new ApiError(429, 'TooManyRequests', 'Too many requests; try again shortly');
}
