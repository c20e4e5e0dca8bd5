/** The map page, its scripts and styles, and the vector tiles that it draws. */
import { type Context, Hono } from 'hono';
import { ApiError } from '../api/api-error.ts';
import { inflateEmbedded } from '../embedded.ts';
import { ASSETS, PAGE } from './page.generated.ts';
import type { MappedRegion } from './road-tile.ts';
import { parseTile } from './tile-address.ts';

/** The regions that have a profile, the smallest first. `profile` is as the URL spells it. */
type FindRegions = (c: Context, profile: string) => Promise<readonly MappedRegion[]>;

const TILE_FORM = '/tiles/v1/{profile}/{z}/{x}/{y}.mvt, with z from 0 to 20, and x and y below 2 to the power z';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const GUARDS = {
  'Content-Security-Policy': POLICY,
  'X-Content-Type-Options': 'nosniff',
  // The page's address may hold an API key.
  'Referrer-Policy': 'no-referrer',
};

export function createMap(findRegions: FindRegions): Hono {
  const app = new Hono();
  app.get('/', (c) => c.html(PAGE.replaceAll('{root}', rootOf(c)), 200, { ...GUARDS, 'Cache-Control': 'no-cache' }));
  for (const { name, type, deflated } of ASSETS) {
    const headers = { ...GUARDS, 'Content-Type': type, 'Cache-Control': 'public, max-age=31536000, immutable' };
    app.get(`/map/${name}`, async (c) => c.body(await inflateEmbedded(deflated), 200, headers));
  }
  app.get('/tiles/v1/:path{.+}', async (c) => {
    const [profile, ...tilePath] = c.req.param('path').split('/');
    const address = parseTile(tilePath.join('/'));
    if (!address) throw new ApiError(400, 'InvalidUrl', `A tile is ${TILE_FORM}`);
    const { drawTile } = await import('./road-tile.ts');
    const tile = await drawTile(await findRegions(c, profile), address);
    return c.body(tile, 200, {
      'Content-Type': 'application/x-protobuf',
      'Cache-Control': 'private, max-age=300',
    });
  });
  return app;
}

/** The way from the page to the app's other routes. Mounted at `/maps`, with no slash, it must repeat that word. */
function rootOf(c: Context): string {
  const lastWord = new URL(c.req.url).pathname.split('/').at(-1);
  return lastWord ? `./${lastWord.replaceAll('$', '%24').replaceAll('&', '&amp;')}/` : './';
}
