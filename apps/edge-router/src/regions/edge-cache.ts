/**
 * Copies of what was read from R2, in the data centre's cache, for other isolates and later ones. The cache is only
 * ever a help: where it is missing, slow, or refuses because the request has used up its calls, R2 is read.
 */
import type { RangeCache } from '@starway/formats';
import { within } from './deadline.ts';
import { keepAlive } from './keep-alive.ts';

const LOOK_UP_MILLISECONDS = 1000;
/** A snapshot's key names its contents, and a copy of the catalog is always checked, so neither need expire. */
const KEPT = { 'Cache-Control': 'public, max-age=2592000, immutable' };

/** `address` names a snapshot under the Worker's own host. */
export function edgeRangeCache(address: string): RangeCache {
  return {
    get: (offset, length) => lookUp(`${address}/${offset}-${length}`),
    put: (offset, bytes) => store(`${address}/${offset}-${bytes.length}`, bytes),
  };
}

export function lookUp(url: string): Promise<Uint8Array | undefined> {
  const match = async (): Promise<Uint8Array | undefined> => {
    const response = await (await openCache()).match(url);
    return response && new Uint8Array(await response.arrayBuffer());
  };
  return within(LOOK_UP_MILLISECONDS, match()).catch(() => undefined);
}

/** Copies the body at once, and stores it in the background. */
export function store(url: string, body: Uint8Array | string): void {
  const response = new Response(body, { headers: KEPT });
  keepAlive((async () => (await openCache()).put(url, response))());
}

/** A named cache is separate from the one that answers the host's visitors, so they cannot fetch the copies. */
function openCache(): Promise<Cache> {
  return caches.open('starway');
}
