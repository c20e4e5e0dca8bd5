import type { Context } from 'hono';

const EXPOSED = 'ETag, Retry-After, Starway-Region, Starway-Version';
const PREFLIGHT = {
  'Access-Control-Allow-Methods': 'GET, HEAD, POST',
  'Access-Control-Allow-Headers': '*, Authorization',
  'Access-Control-Max-Age': '86400',
};

export function preflight(): Response {
  return new Response(null, { status: 204, headers: PREFLIGHT });
}

/** Sets headers in place. Hono's own middleware would copy each response, which turns its text into a stream. */
export function allowOrigins(c: Context, headers: Headers, origins: readonly string[]): void {
  const anyOrigin = origins.includes('*');
  if (!anyOrigin) headers.append('Vary', 'Origin');
  const origin = anyOrigin ? '*' : origins.find((each) => each === c.req.header('Origin'));
  if (origin === undefined) return;
  headers.set('Access-Control-Allow-Origin', origin);
  headers.set('Access-Control-Expose-Headers', EXPOSED);
}
